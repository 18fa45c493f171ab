package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts how many vertices, and how many leaves, the fullest ball of each radius holds. Symmetric
 * graphs such as paths, grids and balanced trees get their best bound from these even weights.
 */
final class VolumeBound implements Strategy {
  /** The most work worth spending on a ball around every vertex. */
  private static final long AFFORDABLE = 3_000_000_000L;

  private static final int SAMPLE = 16;

  private final RenumberedGraph network;
  private final Bounds bounds;
  private final BallSearch search;
  private final int[] vertices;
  private final int[] leaves;
  private final long[] mostVertices;
  private final long[] mostLeaves;
  private int radii;
  private int next;
  private long work;
  private boolean done;

  VolumeBound(RenumberedGraph network, Bounds bounds) {
    this.network = network;
    this.bounds = bounds;
    search = new BallSearch(network);
    vertices = IntStream.range(0, network.size()).toArray();
    leaves = Arrays.stream(vertices).filter(v -> network.degree(v) == 1).toArray();
    radii = bounds.lengthToFind();
    mostVertices = new long[radii];
    mostLeaves = new long[radii];
  }

  @Override
  public int share() {
    return done ? 0 : 8;
  }

  @Override
  public String activity() {
    return "measuring the largest balls";
  }

  /** Measures a spread-out sample first, which soon shows if the rest is not worth the work. */
  @Override
  public void step(Budget budget) {
    long before = budget.work();
    measure(
        next < SAMPLE ? (int) ((2L * next + 1) * network.size() / (2 * SAMPLE)) : next - SAMPLE,
        budget);
    work += budget.work() - before;
    next++;
    if (Integer.bitCount(next) == 1 || next == SAMPLE + network.size()) {
      int byVertices = tooShort(mostVertices, vertices.length);
      int byLeaves = tooShort(mostLeaves, leaves.length);
      radii = Math.max(byVertices, byLeaves);
      done =
          radii < bounds.lower()
              || (next == SAMPLE && work / SAMPLE > AFFORDABLE / network.size())
              || work > 3 * AFFORDABLE;
      if (next == SAMPLE + network.size()) {
        int[] counted = byVertices >= byLeaves ? vertices : leaves;
        long[] ones = new long[counted.length];
        Arrays.fill(ones, 1);
        bounds.prove(radii + 1, counted, ones);
        done = true;
      }
    }
  }

  private void measure(int center, Budget budget) {
    search.search(center, radii - 1, budget);
    int leafCount = 0;
    for (int radius = 0, i = 0; radius <= search.outerRadius(); radius++) {
      int count = search.within(radius);
      for (; leaves.length > 0 && i < count; i++) {
        leafCount += network.degree(search.vertex(i)) == 1 ? 1 : 0;
      }
      mostVertices[radius] = Math.max(mostVertices[radius], count);
      mostLeaves[radius] = Math.max(mostLeaves[radius], leafCount);
    }
  }

  /** The greatest length whose fullest balls so far hold fewer than {@code total}. */
  private int tooShort(long[] most, int total) {
    return WeightBound.tooShort(most, radii, total);
  }
}
