package burnlab.cli;

import burnlab.census.Census;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Watches a census's input, and Ctrl-C. That also kills the generator at the other end of a pipe,
 * in the middle of a line, and half a line of sparse6 reads as another graph. So the end of the
 * input counts as its end only if no signal comes with it.
 */
final class CensusInput implements AutoCloseable {
  /** How long after the generator's death its signal may take to reach our handler. */
  private static final long SIGNAL_DELAY_MILLIS = 200;

  private final Census census;
  private final PrintWriter err;
  private final CountDownLatch interrupted = new CountDownLatch(1);
  private final Thread hook;
  private int firstByte = -1;
  private int lastByte;
  private boolean ended;

  CensusInput(Census census, PrintWriter err, Runnable onInterrupt) {
    this.census = census;
    this.err = err;
    hook =
        new Thread(
            () -> {
              interrupted.countDown();
              onInterrupt.run();
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  InputStream watch(InputStream source) {
    boolean pipe = source.equals(System.in);
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (pipe && available() == 0) {
          census.flush();
        }
        int count = super.read(bytes, offset, length);
        if (count > 0) {
          firstByte = firstByte < 0 ? bytes[offset] & 0xff : firstByte;
          lastByte = bytes[offset + count - 1];
        } else if (count < 0 && !ended) {
          reachEnd(pipe);
        }
        return count;
      }
    };
  }

  private void reachEnd(boolean pipe) throws InterruptedIOException {
    try {
      if (pipe && interrupted.await(SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
        new CountDownLatch(1).await(); // The hook reports, and then the JVM halts.
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The census was interrupted.");
    }
    ended = true;
    if ((firstByte == ':' || firstByte == '>') && lastByte > ' ') {
      err.println(
          "Warning: The last line has no line break. If it was cut off, one graph is counted wrongly.");
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and reports unless the census has.
    }
  }
}
