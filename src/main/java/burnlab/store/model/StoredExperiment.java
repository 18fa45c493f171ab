package burnlab.store.model;

/** An experiment's row. {@code plannedRuns} still counts the runs that were deleted since. */
public record StoredExperiment(Item item, ExperimentDesign design, int plannedRuns) {
  public String id() {
    return item.id();
  }

  public String name() {
    return item.name();
  }
}
