package burnlab.burn;

/** Why a run ended. */
public enum Stopped {
  FINISHED("finished"),
  /** The clock ran out, or a replay reached the work at which it had. */
  TIME_LIMIT("time-limit"),
  CANCELLED("cancelled");

  private final String id;

  Stopped(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }
}
