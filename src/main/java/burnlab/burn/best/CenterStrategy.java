package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.best.centers.CenterSearch;
import burnlab.burn.best.lp.FractionalSolution;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branches on centers to decide the next length to refute, once the relaxation cannot refute it.
 */
final class CenterStrategy implements Strategy {
  private final Graph graph;
  private final RenumberedGraph renumbered;
  private final Incumbent incumbent;
  private final Forecast forecast;
  private final Forecast rival;
  private @Nullable CenterSearch search;
  private int length;

  /** It competes with the search whose forecast is {@code rival}. */
  CenterStrategy(
      Graph graph,
      RenumberedGraph renumbered,
      Incumbent incumbent,
      Forecast forecast,
      Forecast rival) {
    this.graph = graph;
    this.renumbered = renumbered;
    this.incumbent = incumbent;
    this.forecast = forecast;
    this.rival = rival;
  }

  @Override
  public int share() {
    if (length != incumbent.lengthToRefute()) {
      // That length is settled: its balls can go, and its forecast must not slow the rival.
      search = null;
      forecast.restart();
    }
    if (incumbent.relaxation() == FractionalSolution.Status.OPEN
        || !CenterSearch.fits(graph.vertexCount(), incumbent.lengthToRefute())) {
      return 0;
    }
    return Shares.ofExactSearch(forecast, rival);
  }

  @Override
  public String activity() {
    return "trying every center for length " + incumbent.lengthToRefute();
  }

  @Override
  public void step(Budget budget) {
    if (search == null) {
      length = incumbent.lengthToRefute();
      BallSearch balls = new BallSearch(renumbered);
      search =
          new CenterSearch(
              graph,
              length,
              center ->
                  Ball.of(
                      balls.search(renumbered.renumbered(center), length - 1, budget),
                      i -> renumbered.original(balls.vertex(i)),
                      balls::within));
    }
    long start = budget.work();
    int[] centers = search.step(budget);
    forecast.record(budget.work() - start, search.progress());
    if (centers != null) {
      incumbent.offer(
          Arrays.stream(centers)
              .map(it -> it < 0 ? Incumbent.UNUSED : renumbered.renumbered(it))
              .toArray());
    } else if (search.refuted()) {
      int[] all = IntStream.range(0, graph.vertexCount()).toArray();
      incumbent.findings().prove(Certificate.branching(length + 1, all, search.steps(all)));
    }
  }
}
