package burnlab.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.apache.commons.io.IOUtils;

/**
 * Sockets whose timeout holds for writing too. Java's holds only for reading, so a large statement
 * to a silent PostgreSQL would block for ever. Public because the driver makes it by name.
 */
public final class WriteTimeoutSockets extends SocketFactory {
  /** The timeout is for each such slice, so that a slow link is not taken for a silent one. */
  private static final int SLICE_BYTES = 65_536;

  @Override
  public Socket createSocket() {
    return new Socket() {
      @Override
      public OutputStream getOutputStream() throws IOException {
        return timed(this, super.getOutputStream());
      }
    };
  }

  private static OutputStream timed(Socket socket, OutputStream plain) {
    return new FilterOutputStream(plain) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        for (int sent = 0; sent < length; sent += SLICE_BYTES) {
          CompletableFuture<Boolean> inTime = new CompletableFuture<>();
          if (socket.getSoTimeout() > 0) {
            var unused =
                inTime
                    .completeOnTimeout(false, socket.getSoTimeout(), TimeUnit.MILLISECONDS)
                    .thenAccept(written -> IOUtils.closeQuietly(written ? null : socket));
          }
          try {
            plain.write(bytes, from + sent, Math.min(SLICE_BYTES, length - sent));
          } finally {
            inTime.complete(true);
          }
        }
      }
    };
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
    throw unused();
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("The driver connects its sockets itself.");
  }
}
