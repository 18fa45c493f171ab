package burnlab.web;

import burnlab.store.Kind;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The table of routes. Nothing reaches the server except through it, so nothing lacks a rule. */
final class Routes {
  private final List<Route> all = new ArrayList<>();

  record Route(HandlerType method, String path, Access access, Handler handler) {
    /** The kind of item that the path's {@code {id}} names. */
    Kind kind() {
      return Arrays.stream(Kind.values())
          .filter(kind -> path.contains(kind.path("{id}")))
          .findFirst()
          .orElseThrow();
    }
  }

  void get(String path, Access access, Handler handler) {
    all.add(new Route(HandlerType.GET, path, access, handler));
  }

  void post(String path, Access access, Handler handler) {
    all.add(new Route(HandlerType.POST, path, access, handler));
  }

  List<Route> all() {
    return List.copyOf(all);
  }
}
