package burnlab.store.model;

import java.util.Locale;

/** Where a run is in its life. */
public enum Status {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean finished() {
    return this != QUEUED && this != RUNNING;
  }

  public static Status of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }
}
