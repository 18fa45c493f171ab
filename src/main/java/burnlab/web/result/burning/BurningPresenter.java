package burnlab.web.result.burning;

import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import burnlab.picture.Drawing;
import burnlab.web.graph.Canvas;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Downloads;
import burnlab.web.result.LoadedRun;
import burnlab.web.result.Presenter;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Optional;

/** Presents a schedule and its bound. */
public record BurningPresenter(LoadedRun loaded, Pictures pictures) implements Presenter {
  @Override
  public BurnView view() {
    if (loaded.result().schedule() == null) {
      return new BurnView(
          loaded.graph(), loaded.result(), loaded.proofStatus(), "", new int[0], "", "");
    }
    Pictures.Course course = loaded.course(pictures);
    return new BurnView(
        loaded.graph(),
        loaded.result(),
        loaded.proofStatus(),
        course.strictness().sentence(),
        course.shares(),
        course.curvePlot(),
        course.sharePlot());
  }

  @Override
  public Drawing drawing(Canvas canvas) {
    int[] schedule = loaded.result().schedule();
    Drawing drawing = schedule == null ? canvas.bare() : canvas.burning(schedule);
    return drawing.withCertificate(loaded.result().certificate().vertices());
  }

  @Override
  public void sendVertices(Context ctx) throws IOException {
    Graph graph = loaded.graph();
    int[] schedule = loaded.schedule();
    Fire fire = Fire.of(graph, schedule);
    Downloads.csv(
        ctx,
        loaded.fileName("-vertices.csv"),
        csv -> {
          csv.row("vertex", "step", "source");
          for (int v = 0; v < graph.vertexCount(); v++) {
            csv.row(graph.label(v), fire.step(v), graph.label(schedule[fire.source(v)]));
          }
        });
  }

  @Override
  public Optional<String> plot(String name) {
    return switch (name) {
      case "curve" -> Optional.of(loaded.course(pictures).curvePlot());
      case "shares" -> Optional.of(loaded.course(pictures).sharePlot());
      default -> Optional.empty();
    };
  }
}
