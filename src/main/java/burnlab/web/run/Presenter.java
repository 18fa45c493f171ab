package burnlab.web.run;

import burnlab.burn.Reduction;
import burnlab.picture.Drawing;
import burnlab.web.graph.Canvas;
import burnlab.web.graph.Pictures;
import burnlab.web.view.ResultView;
import io.javalin.http.Context;
import java.io.IOException;

/** What the page and the downloads of a run do differently for each problem. */
sealed interface Presenter permits BurningPresenter, DominationPresenter {
  static Presenter of(LoadedRun loaded, Pictures pictures) {
    Reduction reduction = loaded.result().reduction();
    return reduction == null
        ? new BurningPresenter(loaded, pictures)
        : new DominationPresenter(loaded, reduction);
  }

  ResultView view();

  Drawing drawing(Canvas canvas);

  void sendVertices(Context ctx) throws IOException;
}
