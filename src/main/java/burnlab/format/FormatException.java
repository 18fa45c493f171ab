package burnlab.format;

import java.io.IOException;

/** Input that cannot be read. The message names the file or entry, the line and the cause. */
public class FormatException extends IOException {
  private static final long serialVersionUID = 1L;

  public FormatException(String message) {
    super(message);
  }
}
