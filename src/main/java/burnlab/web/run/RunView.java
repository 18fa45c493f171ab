package burnlab.web.run;

import burnlab.burn.Burner;
import burnlab.burn.Problem;
import burnlab.burn.Version;
import burnlab.burn.result.Objectives;
import burnlab.lab.graph.GraphNames;
import burnlab.store.model.Item;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.web.graph.ReadingView;
import burnlab.web.result.ResultView;
import burnlab.web.view.About;
import burnlab.web.view.Citation;
import burnlab.web.view.Page;
import burnlab.web.view.Text;
import org.jspecify.annotations.Nullable;

/**
 * A run's page.
 *
 * @param graphOpens whether the reader may follow a link to the graph
 * @param next null for a visitor, who may not learn of other runs
 * @param hasStart whether it was continued or resumed, and has ended with a result
 */
public record RunView(
    StoredRun run,
    About about,
    StoredGraph graph,
    boolean graphOpens,
    ReadingView reading,
    @Nullable Item experiment,
    boolean imported,
    @Nullable ResultView shown,
    @Nullable Repeat repeat,
    @Nullable ContinueView next,
    boolean hasStart,
    String commandLine) {

  /** How this run compares with the one it repeats. */
  public record Repeat(String earlierId, String earlierVersion, boolean identical) {}

  /** Whether this run's result is from another version than the one that would repeat it. */
  public boolean ofOtherVersion() {
    return run.summary() != null && !run.summary().version().equals(Version.CURRENT);
  }

  /** An archive's words may be anyone's, so they must not pass for this lab's. */
  public String attributed(String words) {
    return Text.attributed(imported, words);
  }

  public String path() {
    return run.item().path();
  }

  public boolean submitted() {
    return run.spec().algorithm().equals(Burner.SUBMITTED);
  }

  public Problem problem() {
    return Objectives.ofAlgorithm(run.spec().algorithm()).problem();
  }

  public boolean givesGraph() {
    return next != null || about.graphsWithheld() == 0;
  }

  /** What stands before the graph's name in the title. */
  public String lead() {
    return submitted() ? "A submitted schedule for" : run.spec().algorithm() + " on";
  }

  public String title() {
    return run.item().name().isEmpty() ? lead() + " " + graph.name() : run.item().name();
  }

  public Citation citation(Page page, ResultView shown) {
    return Citation.of(
        page,
        about,
        shown.claim(GraphNames.withoutExtension(graph.name())),
        shown.result().version());
  }
}
