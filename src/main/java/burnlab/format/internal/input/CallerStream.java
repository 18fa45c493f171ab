package burnlab.format.internal.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The caller's stream. If it fails, as when an upload breaks off, the file is not to blame. */
public final class CallerStream extends BlockStream {
  private final InputStream in;
  private @Nullable Exception failure;

  public CallerStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return in.read(into, offset, length);
    } catch (IOException | RuntimeException broken) {
      failure = broken;
      throw broken;
    }
  }

  @Override
  public int available() {
    try {
      return in.available();
    } catch (IOException cannotTell) {
      return 0; // A named pipe opened as a file cannot seek, and so cannot count.
    }
  }

  /** Throws the stream's own exception, which a decompressor may have reported as damage. */
  public void rethrowFailure() throws IOException {
    if (failure instanceof IOException unreadable) {
      throw unreadable;
    } else if (failure instanceof RuntimeException stopped) {
      throw stopped;
    }
  }
}
