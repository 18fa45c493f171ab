package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.Network;
import burnlab.graph.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a schedule one step shorter by moving balls about the whole graph: it shifts a center,
 * swaps two nearby radii, or sends a small ball to an unburned vertex. No move may uncover more
 * weight than it covers; instead of a temperature, the weights of unburned vertices rise until some
 * move pays. After each success it shrinks every ball and goes on.
 */
final class Annealing {
  private static final int SWAPS_IN_100 = 20;
  private static final int JUMPS_IN_100 = 15;
  private static final int LONGEST_WALK = 3;
  private static final int WIDEST_SWAP = 3;
  private static final int STRESSES_BEFORE_RELAXING = 100;

  private final Network network;
  private final Rng rng;
  private final BallSearch first;
  private final BallSearch second;
  private Covering covering = new Covering(0, 0);
  private int[] centers;
  private int[] ballOf = new int[0];
  private long moves;
  private long stresses;

  /** Starts from a center for each radius. */
  Annealing(Network network, int[] centers, Rng rng) {
    this.network = network;
    this.centers = centers.clone();
    this.rng = rng;
    first = new BallSearch(network);
    second = new BallSearch(network);
  }

  /** Does a little work; returns a center for each radius if they now burn the graph. */
  int @Nullable [] step(Budget budget) {
    if (ballOf.length != centers.length) {
      restart(budget);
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
    covering = new Covering(network.size(), centers.length);
    budget.spend(network.size());
    for (int radius = 0; radius < centers.length; radius++) {
      covering.add(radius, first, 0, first.search(centers[radius], radius, budget));
    }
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
      int size = first.search(hole, small, budget);
      relocate(small, first.vertex(rng.nextInt(size)), budget);
    } else {
      relocate(radius, walk(centers[radius], 1 + rng.nextInt(LONGEST_WALK)), budget);
    }
    if (++moves >= g) {
      moves = 0;
      covering.stressUncovered();
      budget.spend(covering.uncoveredCount());
      if (++stresses % STRESSES_BEFORE_RELAXING == 0) {
        covering.relax();
        budget.spend(network.size());
      }
    }
    budget.spend(20);
  }

  private int walk(int start, int steps) {
    int vertex = start;
    for (int i = 0; i < steps && network.degree(vertex) > 0; i++) {
      vertex = network.neighbour(vertex, rng.nextInt(network.degree(vertex)));
    }
    return vertex;
  }

  private void relocate(int radius, int center, Budget budget) {
    if (center == centers[radius]) {
      return;
    }
    int ball = ballOf[radius];
    int size = first.search(center, radius, budget);
    if (covering.costOfMoving(ball, first, size) <= 0) {
      covering.add(ball, first, 0, size);
      covering.remove(ball, second, 0, second.search(centers[radius], radius, budget));
      centers[radius] = center;
    }
  }

  private void swap(int smaller, int larger, Budget budget) {
    int growing = ballOf[smaller];
    int shrinking = ballOf[larger];
    int grown = first.search(centers[smaller], larger, budget);
    int unshrunk = second.search(centers[larger], larger, budget);
    long before = covering.uncoveredWeight();
    covering.add(growing, first, first.within(smaller), grown);
    covering.remove(shrinking, second, second.within(smaller), unshrunk);
    if (covering.uncoveredWeight() <= before) {
      ballOf[smaller] = shrinking;
      ballOf[larger] = growing;
      int center = centers[smaller];
      centers[smaller] = centers[larger];
      centers[larger] = center;
    } else {
      covering.add(shrinking, second, second.within(smaller), unshrunk);
      covering.remove(growing, first, first.within(smaller), grown);
    }
  }
}
