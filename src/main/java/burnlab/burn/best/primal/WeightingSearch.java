package burnlab.burn.best.primal;

import burnlab.burn.Budget;
import burnlab.burn.search.RenumberedGraph;
import burnlab.burn.search.Shell;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a schedule one step shorter by moving balls about the whole graph: it shifts a center,
 * swaps two nearby radii, or sends a small ball to an unburned vertex. No move may uncover more
 * weight than it covers; the weights of unburned vertices rise until some move pays. After each
 * success it shrinks every ball and goes on.
 */
public final class WeightingSearch {
  public static final int MAX_LENGTH = CoverCounts.MAX_BALLS;

  // The mix of moves, and how far each goes, as they measured best on grids and road networks.
  private static final int SWAPS_IN_100 = 40;
  private static final int JUMPS_IN_100 = 3;
  private static final int LONGEST_WALK = 2;
  private static final int WIDEST_SWAP = 3;

  // Weights rise once the balls have had a chance to settle, and halve so that old ones fade.
  // Quick raises solve an easy length soonest; on a hard one, slow ones leave far fewer holes.
  private static final int MIN_MOVES_A_BALL = 3;
  private static final int MAX_MOVES_A_BALL = 40;
  private static final int RAISES_FOR_ONE_MOVE_MORE = 25;
  private static final int RAISES_BEFORE_DECAY = 50;

  private final RenumberedGraph graph;
  private final Rng rng;
  private final ShellCache shells;
  private final boolean[] flagged;
  private CoverCounts covering = new CoverCounts(0, 0);
  private int[] centers;
  private int[] ballOf = new int[0];
  private int placed;
  private long moves;
  private long raises;

  /** Starts from a center for each radius. Searches on one thread may share their shells. */
  public WeightingSearch(RenumberedGraph graph, ShellCache shells, int[] centers, Rng rng) {
    this.graph = graph;
    this.centers = centers.clone();
    this.rng = rng;
    this.shells = shells;
    flagged = new boolean[graph.size()];
  }

  /** Does a little work; returns a center for each radius if they now burn the graph. */
  public int @Nullable [] step(Budget budget) {
    if (ballOf.length != centers.length) {
      restart(budget);
    }
    // One ball a step, since the run may be waiting for this step to learn that it should stop.
    if (placed < centers.length) {
      add(placed, shells.around(centers[placed], -1, placed, budget), -1, placed, budget);
      placed++;
      return null;
    }
    if (covering.uncoveredCount() > 0) {
      move(budget);
      return null;
    }
    int[] found = centers;
    centers = Arrays.copyOfRange(found, Math.min(1, found.length - 1), found.length);
    return found;
  }

  private void restart(Budget budget) {

    ballOf = new int[centers.length];
    Arrays.setAll(ballOf, radius -> radius);
    covering = new CoverCounts(graph.size(), centers.length);
    budget.spend(graph.size());
    placed = 0;
    raises = 0;
  }

  private void move(Budget budget) {
    int g = centers.length;
    int kind = rng.nextInt(100);
    int radius = rng.nextInt(g);
    if (kind < SWAPS_IN_100) {
      int larger = radius + 1 + rng.nextInt(WIDEST_SWAP);
      if (larger < g) {
        swap(radius, larger, budget);
      }
    } else if (kind < SWAPS_IN_100 + JUMPS_IN_100) {
      int small = rng.nextInt(radius + 1);
      int hole = covering.uncovered(rng.nextInt(covering.uncoveredCount()));
      Shell near = shells.around(hole, -1, small, budget);
      jump(small, near.vertex(rng.nextInt(near.within(small))), budget);
    } else {
      wander(radius, budget);
    }
    if (++moves
        >= Math.min(MAX_MOVES_A_BALL, MIN_MOVES_A_BALL + raises / RAISES_FOR_ONE_MOVE_MORE) * g) {
      moves = 0;
      covering.raiseUncovered();
      budget.spend(covering.uncoveredCount());
      if (++raises % RAISES_BEFORE_DECAY == 0) {
        covering.decay();
        budget.spend(graph.size());
      }
    }
    budget.spend(60);
  }

  /** Tries the end of a short random walk as the ball's center. */
  private void wander(int radius, Budget budget) {
    int vertex = centers[radius];
    long ticks = 0;
    for (int left = 1 + rng.nextInt(LONGEST_WALK); left > 0 && graph.degree(vertex) > 0; left--) {
      int index = rng.nextInt(graph.degree(vertex));
      ticks = Math.min(Graph.FAR, ticks + graph.length(vertex, index));
      vertex = graph.neighbour(vertex, index);
    }
    if (vertex == centers[radius]) {
      return;
    }
    int distance = graph.radiusFor(ticks);
    if (distance <= radius / 4 && graph.reach(radius + distance) < Graph.FAR - 1) {
      shift(radius, vertex, distance, budget);
    } else {
      jump(radius, vertex, budget);
    }
  }

  /** Moves a ball by at most {@code distance}, so that only that many rings of it change. */
  private void shift(int radius, int center, int distance, Budget budget) {
    int ball = ballOf[radius];
    int inner = radius - distance;
    int outer = radius + distance;
    Shell next = shells.around(center, inner, outer, budget);
    long loss = covering.soleWeight(ball, next, radius, outer);
    budget.spend((next.within(outer) - next.within(inner)) / 2);
    if (loss <= covering.uncoveredWeight(next, inner, radius)) {
      Shell last = shells.around(centers[radius], inner, outer, budget);
      forEachDifference(next, last, radius, distance, vertex -> covering.add(ball, vertex));
      forEachDifference(last, next, radius, distance, vertex -> covering.remove(ball, vertex));
      budget.spend(2L * (next.within(outer) - next.within(inner)));
      centers[radius] = center;
    }
  }

  /** Visits the vertices in the one ball that the other only just misses. */
  private void forEachDifference(
      Shell one, Shell other, int radius, int distance, IntConsumer action) {
    flag(other, radius, radius + distance, true);
    for (int i = one.within(radius - distance), end = one.within(radius); i < end; i++) {
      if (flagged[one.vertex(i)]) {
        action.accept(one.vertex(i));
      }
    }
    flag(other, radius, radius + distance, false);
  }

  private void flag(Shell shell, int beyond, int within, boolean value) {
    for (int i = shell.within(beyond), end = shell.within(within); i < end; i++) {
      flagged[shell.vertex(i)] = value;
    }
  }

  private void jump(int radius, int center, Budget budget) {
    int ball = ballOf[radius];
    Shell next = shells.around(center, -1, radius, budget);
    long loss = covering.soleWeight(ball) - covering.soleWeight(ball, next, -1, radius);
    budget.spend(next.within(radius));
    if (loss <= covering.uncoveredWeight(next, -1, radius)) {
      add(ball, next, -1, radius, budget);
      remove(ball, shells.around(centers[radius], -1, radius, budget), -1, radius, budget);
      centers[radius] = center;
    }
  }

  /** Where the two rims meet, the loss is overrated; that only passes up a few swaps. */
  private void swap(int smaller, int larger, Budget budget) {
    int growing = ballOf[smaller];
    int shrinking = ballOf[larger];
    Shell gained = shells.around(centers[smaller], smaller, larger, budget);
    Shell lost = shells.around(centers[larger], smaller, larger, budget);
    long loss = covering.soleWeight(shrinking, lost, smaller, larger);
    budget.spend(lost.within(larger) - lost.within(smaller));
    if (loss <= covering.uncoveredWeight(gained, smaller, larger)) {
      add(growing, gained, smaller, larger, budget);
      remove(shrinking, lost, smaller, larger, budget);
      ballOf[smaller] = shrinking;
      ballOf[larger] = growing;
      int center = centers[smaller];
      centers[smaller] = centers[larger];
      centers[larger] = center;
    }
  }

  private void add(int ball, Shell shell, int beyond, int within, Budget budget) {
    for (int i = shell.within(beyond), end = shell.within(within); i < end; i++) {
      covering.add(ball, shell.vertex(i));
    }
    budget.spend(shell.within(within) - shell.within(beyond));
  }

  private void remove(int ball, Shell shell, int beyond, int within, Budget budget) {
    for (int i = shell.within(beyond), end = shell.within(within); i < end; i++) {
      covering.remove(ball, shell.vertex(i));
    }
    budget.spend(shell.within(within) - shell.within(beyond));
  }
}
