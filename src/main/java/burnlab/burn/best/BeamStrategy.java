package burnlab.burn.best;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.best.lp.FractionalSolution;
import burnlab.burn.best.primal.BeamSearch;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs ever wider beam searches on a graph that is nearly a forest, guided by the relaxation. */
final class BeamStrategy implements Strategy {
  /** A graph is nearly a forest if it has at most one independent cycle for this many vertices. */
  private static final int VERTICES_A_CYCLE = 16;

  /** The most vertices in all balls together, as 48 MB of ints. */
  private static final long MAX_FOOTPRINT = 12 << 20;

  /** Each state holds a bit for each vertex; this bounds the bits of one vertex's beam. */
  private static final int MAX_BEAM_BITS = 1 << 20;

  /** Passes differ much by their random choices, so each width is tried a few times. */
  private static final int PASSES_A_WIDTH = 6;

  private final RenumberedGraph graph;
  private final Incumbent incumbent;
  private final Rng rng;
  private final List<Ball> balls = new ArrayList<>();
  private boolean possible;
  private @Nullable BeamSearch search;
  private int length;
  private int passes;

  BeamStrategy(RenumberedGraph graph, Incumbent incumbent, Rng rng) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.rng = rng;
    int cycles = graph.arcCount() / 2 - graph.size() + graph.componentCount();
    possible =
        cycles <= graph.size() / VERTICES_A_CYCLE
            && (long) graph.size() * incumbent.upper() <= MAX_FOOTPRINT / 3;
  }

  @Override
  public int share() {
    // Until the relaxation settles, the length may well be impossible.
    boolean promising =
        incumbent.relaxation() != FractionalSolution.Status.OPEN || incumbent.gap() > 0;
    return !possible || incumbent.fractional() == null
        ? 0
        : promising ? Shares.PROMISING_BEAM : Shares.UNPROMISING;
  }

  @Override
  public String activity() {
    return "ordering the radii for length " + incumbent.lengthToFind();
  }

  @Override
  public void step(Budget budget) {
    if (balls.isEmpty()) {
      storeBalls(budget);
      return;
    }
    if (length != incumbent.lengthToFind()) {
      length = incumbent.lengthToFind();
      passes = 0;
      search = null;
    }
    if (search == null || search.exhausted()) {
      int width =
          Math.min(MAX_BEAM_BITS / graph.size() + 1, 1 << Math.min(20, passes++ / PASSES_A_WIDTH));
      float[] duals = requireNonNull(incumbent.fractional()).weights();
      search = new BeamSearch(graph, balls, duals, length, width, rng, budget);
    }
    int[] centers = search.step(budget);
    if (centers != null) {
      search = null;
      ArrivalTimes arrivals = new ArrivalTimes(graph);
      for (int radius = length - 1; radius >= 0; radius--) {
        arrivals.light(centers[radius], -graph.reach(radius), budget);
      }
      if (IntStream.range(0, graph.size()).allMatch(vertex -> arrivals.time(vertex) <= 0)) {
        incumbent.offer(centers);
      }
    }
  }

  private void storeBalls(Budget budget) {
    BallSearch around = new BallSearch(graph);
    long footprint = 0;
    for (int vertex = 0; vertex < graph.size() && possible; vertex++) {
      around.search(vertex, incumbent.lengthToFind() - 1, budget);
      balls.add(around.keep());
      footprint += balls.get(vertex).footprint();
      possible = footprint <= MAX_FOOTPRINT;
    }
    if (!possible) {
      balls.clear();
    }
  }
}
