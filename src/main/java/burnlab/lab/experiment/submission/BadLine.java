package burnlab.lab.experiment.submission;

/** The line for which a whole file of schedules is refused. */
public final class BadLine extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long line;

  BadLine(long line, String cause) {
    super("Nothing was stored, because of line " + line + ": " + cause);
    this.line = line;
  }

  /** Counted from 1. */
  public long line() {
    return line;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
