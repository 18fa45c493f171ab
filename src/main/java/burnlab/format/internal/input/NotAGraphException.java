package burnlab.format.internal.input;

import burnlab.format.FormatException;

/** Input that is something else altogether, which an archive may hold beside its graphs. */
public final class NotAGraphException extends FormatException {
  private static final long serialVersionUID = 1L;

  NotAGraphException(String message) {
    super(message);
  }
}
