package burnlab.lab.request;

import burnlab.generator.Sweep;

/** A request that the lab turns down, with a message for the user that names the cause. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kinds of cause, each with the HTTP status that fits it. */
  public enum Reason {
    BAD_INPUT(400),
    NOT_SIGNED_IN(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    DELETED(410),
    TOO_LARGE(413),
    TOO_MANY(429),
    BUSY(503);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Reason reason;

  public Refusal(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public static Refusal badInput(String message) {
    return new Refusal(Reason.BAD_INPUT, message);
  }

  /** Passes on a refusal, or the message of a reader or validator that rejected some input. */
  public static Refusal of(Exception rejection) {
    return rejection instanceof Refusal refusal
        ? refusal
        : new Refusal(
            rejection instanceof Sweep.TooMany ? Reason.TOO_LARGE : Reason.BAD_INPUT,
            String.valueOf(rejection.getMessage()));
  }

  public Reason reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
