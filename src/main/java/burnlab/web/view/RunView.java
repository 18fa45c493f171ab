package burnlab.web.view;

import burnlab.burn.Burner;
import burnlab.picture.layout.Layout;
import burnlab.store.model.Item;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import org.jspecify.annotations.Nullable;

/**
 * A run's page. A run with a result has either {@code burn} or {@code reduction}.
 *
 * @param graphOpens whether the reader may follow a link to the graph
 */
public record RunView(
    StoredRun run,
    About about,
    StoredGraph graph,
    boolean graphOpens,
    @Nullable Item experiment,
    @Nullable BurnView burn,
    @Nullable ReductionView reduction,
    @Nullable Repeat repeat,
    String commandLine) {

  /** How this run compares with the one it repeats. */
  public record Repeat(String earlierId, boolean identical) {}

  public String path() {
    return run.item().path();
  }

  public boolean submitted() {
    return run.spec().algorithm().equals(Burner.SUBMITTED);
  }

  public boolean reduces() {
    return run.spec().params().containsKey("oracle");
  }

  public boolean drawn() {
    return graph.vertices() <= Layout.MAX_VERTICES;
  }

  /** What stands before the graph's name in the title. */
  public String lead() {
    return submitted() ? "A submitted schedule for" : run.spec().algorithm() + " on";
  }

  public String title() {
    return run.item().name().isEmpty() ? lead() + " " + graph.name() : run.item().name();
  }

  public Citation citation(Page page, StoredRun.Summary summary) {
    String claim;
    if (summary.dominatingSetSize() != null) {
      claim = "A dominating set of " + graph.name() + " of size " + summary.dominatingSetSize();
    } else if (summary.optimal()) {
      claim = "The burning number of " + graph.name() + " is " + summary.length();
    } else {
      claim =
          "The burning number of "
              + graph.name()
              + " is at least "
              + summary.lowerBound()
              + (summary.length() == null ? "" : " and at most " + summary.length());
    }
    return Citation.of(page, about, claim, summary.version());
  }
}
