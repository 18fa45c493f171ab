package burnlab.web.result;

import burnlab.picture.Drawing;
import burnlab.web.graph.Canvas;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Optional;

/** What the page and the downloads of a run do differently for each problem. */
public interface Presenter {
  ResultView view();

  Drawing drawing(Canvas canvas);

  /** As SVG; empty if the problem has no plot of this name. */
  Optional<String> plot(String name);

  void sendVertices(Context ctx) throws IOException;
}
