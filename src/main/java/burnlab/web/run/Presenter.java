package burnlab.web.run;

import burnlab.burn.Reduction;
import burnlab.graph.Coordinates;
import burnlab.web.graph.Pictures;
import burnlab.web.view.ResultView;
import com.fasterxml.jackson.databind.node.ObjectNode;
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

  ObjectNode drawing(Coordinates layout);

  void sendVertices(Context ctx) throws IOException;
}
