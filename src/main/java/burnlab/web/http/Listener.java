package burnlab.web.http;

import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnresolvedAddressException;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** A bound port, on which clients wait until the server starts. */
public final class Listener {
  /** Java's default of 50 would drop connections of a script that opens many at once. */
  private static final int BACKLOG = 1024;

  private final ServerSocketChannel channel;

  public Listener(WebSettings settings) {
    try {
      channel = ServerSocketChannel.open();
      try {
        channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
        channel.bind(new InetSocketAddress(settings.host(), settings.port()), BACKLOG);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException | UnresolvedAddressException e) {
      throw new IllegalArgumentException(
          "Cannot listen on "
              + settings.host()
              + ", port "
              + settings.port()
              + ": "
              + (e instanceof IOException ? e.getMessage() : "no such address")
              + ". Choose another --host or --port.",
          e);
    }
  }

  public void applyTo(JavalinConfig config) {
    config.jetty.addConnector(
        (server, http) -> {
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          connector.setIdleTimeout(HttpLimits.SILENCE.toMillis());
          try {
            connector.open(channel);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return connector;
        });
  }
}
