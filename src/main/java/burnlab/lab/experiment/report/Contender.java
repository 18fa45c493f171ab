package burnlab.lab.experiment.report;

import burnlab.burn.Guarantee;
import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import burnlab.lab.experiment.design.Settings;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.table.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment's results call an algorithm: a setting, with what follows from it.
 *
 * @param index of its cell on each graph
 * @param longestAcceptable set where g is given
 */
public record Contender(
    int index,
    Setting setting,
    Objective objective,
    @Nullable Guarantee guarantee,
    @Nullable Long longestAcceptable) {

  static Contender of(int index, Setting setting) {
    return new Contender(
        index,
        setting,
        Objectives.ofAlgorithm(setting.algorithm()),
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
