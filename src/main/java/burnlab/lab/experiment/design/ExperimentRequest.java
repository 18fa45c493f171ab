package burnlab.lab.experiment.design;

import burnlab.store.model.ExperimentDesign.Setting;
import java.util.List;

/**
 * An experiment as someone typed it. Blank fields take their defaults, and a graph or setting that
 * is named twice counts once.
 *
 * @param tags the experiment's own, separated by commas
 * @param graphTags each adds all the graphs that have it
 */
public record ExperimentRequest(
    String name,
    String notes,
    String tags,
    List<String> graphIds,
    List<String> graphTags,
    List<Setting> settings,
    String firstSeed,
    String lastSeed,
    String timeLimit) {

  public ExperimentRequest withSeeds(long first, long last) {
    return new ExperimentRequest(
        name,
        notes,
        tags,
        graphIds,
        graphTags,
        settings,
        Long.toString(first),
        Long.toString(last),
        timeLimit);
  }
}
