package burnlab.web.http;

import burnlab.lab.Lab;
import burnlab.lab.request.Person;
import burnlab.lab.work.Jobs;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.ee10.servlet.ServletApiResponse;

/** Does a request's long work as a job, which is cancelled if the client leaves. */
public final class RequestJobs {
  private RequestJobs() {}

  /** For a request whose body has been read. */
  public static <T, E extends Exception> T run(
      Context ctx, Lab lab, String title, Jobs.Work<T, E> work) throws E {
    Person person = AccessControl.page(ctx).person();
    Object transport =
        ((ServletApiResponse) ctx.res()).getServletChannel().getEndPoint().getTransport();
    return lab.jobs()
        .run(
            person == null ? Person.LAB : person,
            title,
            () -> transport instanceof SocketChannel socket && closedByClient(socket),
            work);
  }

  /**
   * Jetty reads nothing while a request is handled. A socket with no bytes is readable at its end.
   */
  private static boolean closedByClient(SocketChannel socket) {
    try (Selector selector = Selector.open()) {
      socket.register(selector, SelectionKey.OP_READ);
      return selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
    } catch (IOException | CancelledKeyException e) {
      return !socket.isOpen();
    }
  }
}
