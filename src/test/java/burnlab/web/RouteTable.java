package burnlab.web;

import burnlab.lab.Lab;
import burnlab.web.http.WebSettings;
import java.util.SortedSet;
import java.util.TreeSet;

/** Every route as a line: its method, its path and who may use it. */
public final class RouteTable {
  private RouteTable() {}

  public static SortedSet<String> of(Lab lab) {
    SortedSet<String> lines = new TreeSet<>();
    for (var route : WebApp.routes(lab, new WebSettings("127.0.0.1", 0, true, null)).all()) {
      String path = route.path().replaceAll("\\{\\w+}", "{}");
      lines.add(route.method().name() + " " + path + " " + route.access());
    }
    return lines;
  }
}
