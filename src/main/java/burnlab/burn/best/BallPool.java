package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.search.BallSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Centers that have been heavy before, each with its nearby witnesses. Weights are tuned against
 * these few, far faster than against every vertex.
 */
final class BallPool {
  private static final int PATIENCE = 1500;

  private static final class Entry {
    private final Center ball;
    private final int[] witnesses;
    private final int[] radii;
    private long lastUsed;

    Entry(Center ball, int[] witnesses, int[] radii, long now) {
      this.ball = ball;
      this.witnesses = witnesses;
      this.radii = radii;
      lastUsed = now;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private long now;

  /** Adds the ball just searched; {@code witnessAt} is -1 for a vertex that is no witness. */
  void add(BallSearch ball, int[] witnessAt, int witnessCount) {
    int[] witnesses = new int[witnessCount];
    int[] radii = new int[witnessCount];
    int count = 0;
    for (int radius = 0, i = 0; radius <= ball.outerRadius(); radius++) {
      for (int end = ball.within(radius); i < end; i++) {
        if (witnessAt[ball.vertex(i)] >= 0) {
          witnesses[count] = witnessAt[ball.vertex(i)];
          radii[count++] = radius;
        }
      }
    }
    entries.add(
        new Entry(
            new Center(ball.vertex(0), ball.outerRadius()),
            Arrays.copyOf(witnesses, count),
            Arrays.copyOf(radii, count),
            now));
  }

  /** Empties the pool and returns the balls that were of use lately. */
  List<Center> drain() {
    List<Center> balls =
        entries.stream().filter(e -> now - e.lastUsed < PATIENCE / 8).map(e -> e.ball).toList();
    entries.clear();
    return balls;
  }

  /** Drops the centers that have long not been the heaviest for any radius. */
  void forgetIdle() {
    entries.removeIf(entry -> now - entry.lastUsed > PATIENCE);
  }

  /** For each witness, how many of the heaviest balls of the radii below {@code length} hold it. */
  int[] coverage(double[] weights, int length, Budget budget) {
    double[] heaviest = new double[length];
    int[] chosen = new int[length];
    long work = 2L * length + weights.length;
    for (int e = 0; e < entries.size(); e++) {
      Entry entry = entries.get(e);
      double weight = 0;
      for (int i = 0; i < entry.radii.length && entry.radii[i] < length; i++) {
        weight += weights[entry.witnesses[i]];
        if (weight > heaviest[entry.radii[i]]) {
          heaviest[entry.radii[i]] = weight;
          chosen[entry.radii[i]] = e;
        }
      }
      work += 8 + entry.radii.length / 2;
    }
    now++;
    int[] coverage = new int[weights.length];
    for (int radius = 0, best = 0; radius < length; radius++) {
      best = heaviest[radius] > heaviest[best] ? radius : best;
      Entry entry = entries.get(chosen[best]);
      entry.lastUsed = now;
      for (int i = 0; i < entry.radii.length && entry.radii[i] <= radius; i++) {
        coverage[entry.witnesses[i]]++;
        work++;
      }
    }
    budget.spend(work);
    return coverage;
  }
}
