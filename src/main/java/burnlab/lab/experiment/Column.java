package burnlab.lab.experiment;

import burnlab.burn.Guarantee;
import burnlab.lab.table.Entry;
import burnlab.store.model.ExperimentDesign.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment's results call an algorithm: a setting, with what follows from it.
 *
 * @param index of its cell on each graph
 * @param longestAcceptable set where g is given
 */
public record Column(
    int index,
    Setting setting,
    boolean reduces,
    @Nullable Guarantee guarantee,
    @Nullable Long longestAcceptable) {

  static Column of(int index, Setting setting) {
    return new Column(
        index,
        setting,
        Settings.reduces(setting),
        Settings.guaranteeFor(setting).orElse(null),
        Settings.longestAcceptable(setting));
  }

  public boolean submitted() {
    return Settings.isSubmitted(setting);
  }

  public String name() {
    return Settings.name(setting);
  }

  Entry heading() {
    return Entry.of(name()).withDetail(submitted() ? "submitted" : setting.paramsText());
  }

  /** Its one name in tables and plots, with every parameter. */
  public String label() {
    return heading().label();
  }
}
