package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.Network;
import burnlab.graph.Rng;
import java.util.Arrays;

final class Annealing implements Tactic {
  static final double TEMP = Double.parseDouble(System.getProperty("temp", "0"));
  static final double STRESS = Double.parseDouble(System.getProperty("stress", "1"));
  static final int RELAX = Integer.getInteger("relax", 100);
  static final int SWAP = Integer.getInteger("swap", 20);
  static final int JUMP = Integer.getInteger("jump", 15);
  static final int PULL = Integer.getInteger("pull", 0);
  static final int WALK = Integer.getInteger("walk", 3);
  static final int GAP = Integer.getInteger("gap", 3);
  private final Network network;
  private final Bounds bounds;
  private final Rng rng;
  private final BallSearch first;
  private final BallSearch second;
  private Covering covering = new Covering(0, 0);
  private int[] centers = new int[0];
  private int[] ballOf = new int[0];
  private long moves;
  private long stresses;

  Annealing(Network network, Bounds bounds, Rng rng) {
    this.network = network;
    this.bounds = bounds;
    this.rng = rng;
    first = new BallSearch(network);
    second = new BallSearch(network);
  }

  @Override
  public int share() {
    return bounds.upper() > Covering.MOST_BALLS ? 0 : bounds.gap() > 1 ? 8 : 2;
  }

  @Override
  public String activity() {
    return "shortening the schedule";
  }

  @Override
  public void step(Budget budget) {
    if (centers.length != bounds.upper() - 1) {
      restart(budget);
    }
    for (int i = 0; i < 16 && covering.uncoveredCount() > 0; i++) {
      move(budget);
    }
    if (covering.uncoveredCount() == 0) {
      bounds.offer(centers);
    }
  }

  private void restart(Budget budget) {
    centers = bounds.shrunkTo(bounds.upper() - 1);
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
    long tolerance =
        (long) (-TEMP * (network.size() / (double) g / g) * StrictMath.log(1 - rng.nextDouble()));
    if (kind < SWAP) {
      int larger = radius + 1 + rng.nextInt(GAP);
      if (larger < g) {
        swap(radius, larger, tolerance, budget);
      }
    } else if (kind < SWAP + JUMP) {
      int small = rng.nextInt(radius + 1);
      int hole = covering.uncovered(rng.nextInt(covering.uncoveredCount()));
      int size = first.search(hole, small, budget);
      relocate(small, first.vertex(rng.nextInt(size)), tolerance, budget);
    } else if (kind < SWAP + JUMP + PULL) {
      int size = first.search(centers[radius], 1 + rng.nextInt(radius / 3 + 1), budget);
      relocate(radius, first.vertex(rng.nextInt(size)), tolerance, budget);
    } else {
      relocate(radius, walk(centers[radius], 1 + rng.nextInt(WALK)), tolerance, budget);
    }
    if (STRESS > 0 && ++moves >= STRESS * g) {
      moves = 0;
      covering.stressUncovered();
      budget.spend(covering.uncoveredCount());
      if (++stresses % RELAX == 0) {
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

  private void relocate(int radius, int center, long tolerance, Budget budget) {
    if (center == centers[radius]) {
      return;
    }
    int ball = ballOf[radius];
    int size = first.search(center, radius, budget);
    if (covering.costOfMoving(ball, first, size) <= tolerance) {
      covering.add(ball, first, 0, size);
      covering.remove(ball, second, 0, second.search(centers[radius], radius, budget));
      centers[radius] = center;
    }
  }

  private void swap(int smaller, int larger, long tolerance, Budget budget) {
    int growing = ballOf[smaller];
    int shrinking = ballOf[larger];
    int grown = first.search(centers[smaller], larger, budget);
    int unshrunk = second.search(centers[larger], larger, budget);
    long before = covering.uncoveredWeight();
    covering.add(growing, first, first.within(smaller), grown);
    covering.remove(shrinking, second, second.within(smaller), unshrunk);
    if (covering.uncoveredWeight() - before <= tolerance) {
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
