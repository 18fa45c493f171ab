package burnlab.lab.experiment.report;

import burnlab.store.model.Status;

/** How many of an experiment's runs are in each state. A retry counts in place of its run. */
public record Progress(int total, int running, int completed, int failed, int cancelled) {
  /** The runs that have ended, however they did. */
  public int ended() {
    return completed + failed + cancelled;
  }

  public int queued() {
    return total - ended() - running;
  }

  public Status status() {
    if (ended() < total) {
      return queued() == total ? Status.QUEUED : Status.RUNNING;
    }
    if (cancelled > 0) {
      return Status.CANCELLED;
    }
    return failed > 0 ? Status.FAILED : Status.DONE;
  }
}
