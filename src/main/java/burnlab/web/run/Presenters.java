package burnlab.web.run;

import burnlab.web.graph.Pictures;
import burnlab.web.result.LoadedRun;
import burnlab.web.result.Presenter;
import burnlab.web.result.burning.BurningPresenter;
import burnlab.web.result.domination.DominationPresenter;

/** The list of presenters. Each one's view also has a branch in run/show.jte. */
final class Presenters {
  private Presenters() {}

  static Presenter of(LoadedRun loaded, Pictures pictures) {
    return switch (loaded.result().problem()) {
      case BURNING -> new BurningPresenter(loaded, pictures);
      case DOMINATION -> new DominationPresenter(loaded);
    };
  }
}
