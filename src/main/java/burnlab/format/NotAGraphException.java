package burnlab.format;

/** Input that is something else altogether, which an archive may hold beside its graphs. */
final class NotAGraphException extends FormatException {
  private static final long serialVersionUID = 1L;

  NotAGraphException(String message) {
    super(message);
  }
}
