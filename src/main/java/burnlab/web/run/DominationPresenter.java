package burnlab.web.run;

import burnlab.burn.Reduction;
import burnlab.picture.Drawing;
import burnlab.web.graph.Canvas;
import burnlab.web.http.Downloads;
import burnlab.web.view.ReductionView;
import io.javalin.http.Context;
import java.io.IOException;

/** Presents a reduction's dominating set. */
record DominationPresenter(LoadedRun loaded, Reduction reduction) implements Presenter {
  @Override
  public ReductionView view() {
    return new ReductionView(loaded.graph(), loaded.result(), reduction);
  }

  @Override
  public Drawing drawing(Canvas canvas) {
    return canvas.bare().withSet(reduction.dominatingSet(), "Dominating set");
  }

  @Override
  public void sendVertices(Context ctx) throws IOException {
    Downloads.csv(
        ctx,
        RunDownloads.fileName(loaded.run(), "-dominating-set.csv"),
        csv -> {
          csv.row("vertex");
          for (int vertex : reduction.dominatingSet()) {
            csv.row(loaded.graph().label(vertex));
          }
        });
  }
}
