package burnlab.web.run;

import burnlab.burn.verify.Fire;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.picture.Drawing;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Downloads;
import burnlab.web.view.BurnView;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;

/** Presents a schedule and its bound. */
record BurningPresenter(LoadedRun loaded, Pictures pictures) implements Presenter {
  @Override
  public BurnView view() {
    if (loaded.result().schedule() == null) {
      return new BurnView(loaded.graph(), loaded.result(), new int[0], "", "");
    }
    Pictures.Course course = loaded.course(pictures);
    return new BurnView(
        loaded.graph(), loaded.result(), course.shares(), course.curvePlot(), course.sharePlot());
  }

  @Override
  public ObjectNode drawing(Coordinates layout) {
    Fire fire = Fire.of(loaded.graph(), loaded.schedule());
    int[] witnesses = loaded.result().certificate().vertices();
    return Drawing.ofFire(loaded.graph(), layout, loaded.schedule(), fire::step, witnesses);
  }

  @Override
  public void sendVertices(Context ctx) throws IOException {
    Graph graph = loaded.graph();
    int[] schedule = loaded.schedule();
    Fire fire = Fire.of(graph, schedule);
    Downloads.csv(
        ctx,
        RunDownloads.fileName(loaded.run(), "-vertices.csv"),
        csv -> {
          csv.row("vertex", "step", "source");
          for (int v = 0; v < graph.vertexCount(); v++) {
            csv.row(graph.label(v), fire.step(v), graph.label(schedule[fire.source(v)]));
          }
        });
  }
}
