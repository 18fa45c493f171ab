package burnlab.web.result.domination;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Reduction;
import burnlab.picture.Drawing;
import burnlab.web.graph.Canvas;
import burnlab.web.http.Downloads;
import burnlab.web.result.LoadedRun;
import burnlab.web.result.Presenter;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Optional;

/** Presents a reduction's dominating set. */
public record DominationPresenter(LoadedRun loaded) implements Presenter {
  @Override
  public ReductionView view() {
    return new ReductionView(loaded.graph(), loaded.result(), reduction());
  }

  @Override
  public Drawing drawing(Canvas canvas) {
    return canvas.bare().withSet(reduction().dominatingSet(), "Dominating set");
  }

  @Override
  public void sendVertices(Context ctx) throws IOException {
    Downloads.csv(
        ctx,
        loaded.fileName("-dominating-set.csv"),
        csv -> {
          csv.row("vertex");
          for (int vertex : reduction().dominatingSet()) {
            csv.row(loaded.graph().label(vertex));
          }
        });
  }

  @Override
  public Optional<String> plot(String name) {
    return name.equals("steps") ? Optional.of(view().plot()) : Optional.empty();
  }

  private Reduction reduction() {
    return requireNonNull(loaded.result().reduction());
  }
}
