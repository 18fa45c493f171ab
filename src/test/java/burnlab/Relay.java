package burnlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;

/** Forwards loopback connections to a loopback port, and can lose them as a firewall does. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final List<Socket> silent = new CopyOnWriteArrayList<>();
  private final AtomicReference<String> trigger = new AtomicReference<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Relay(int target) throws IOException {
    threads.execute(() -> accept(target));
  }

  int port() {
    return listener.getLocalPort();
  }

  /**
   * Once this text has passed, the connections that are open pass nothing more, not even their end.
   * New ones work.
   */
  void goSilentAfter(String text) {
    trigger.set(text);
  }

  private void accept(int target) {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
        sockets.addAll(List.of(client, server));
        threads.execute(() -> forward(client, server));
        threads.execute(() -> forward(server, client));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void forward(Socket from, Socket to) {
    byte[] bytes = new byte[8192];
    try {
      to.setTcpNoDelay(true);
      int read = from.getInputStream().read(bytes);
      for (; read >= 0 && !silent.contains(from); read = from.getInputStream().read(bytes)) {
        String text = trigger.get();
        if (text != null
            && new String(bytes, 0, read, ISO_8859_1).contains(text)
            && trigger.compareAndSet(text, null)) {
          silent.addAll(sockets);
        }
        to.getOutputStream().write(bytes, 0, read);
      }
      if (!silent.contains(from)) {
        to.close();
      }
    } catch (IOException closed) {
      // One end has gone.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
