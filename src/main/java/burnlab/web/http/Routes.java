package burnlab.web.http;

import burnlab.store.model.Kind;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The table of routes. Nothing reaches the server except through it, so nothing lacks a rule. */
public final class Routes {
  private final List<Route> all = new ArrayList<>();

  public record Route(HandlerType method, String path, Access access, Handler handler) {
    /** The kind of item that the path's {@code {id}} names. */
    public Kind kind() {
      return Arrays.stream(Kind.values())
          .filter(kind -> path.contains(kind.path("{id}")))
          .findFirst()
          .orElseThrow();
    }
  }

  public void get(String path, Access access, Handler handler) {
    all.add(new Route(HandlerType.GET, path, access, handler));
  }

  public void post(String path, Access access, Handler handler) {
    all.add(new Route(HandlerType.POST, path, access, handler));
  }

  public List<Route> all() {
    return List.copyOf(all);
  }
}
