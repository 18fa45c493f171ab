package burnlab.store.model;

import org.jspecify.annotations.Nullable;

/** A run about to be stored, with the estimate of its memory that the queue admits it by. */
public record NewRun(
    Item item,
    RunSpec spec,
    String problem,
    @Nullable String experimentId,
    @Nullable String rerunOf,
    long bytesNeeded) {}
