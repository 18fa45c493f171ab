package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.burn.search.RenumberedGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Burning only the witnesses: pick one set for each radius so that every witness is in one. A
 * vertex matters only through the witnesses its ball holds, so millions collapse to a few sets.
 */
public final class CoverProblem {
  private static final long MAX_WORDS = 1 << 20;

  final int witnesses;
  final int words;
  final List<Columns> families = new ArrayList<>();

  /** A center for each radius, to start a search from, and the witnesses that those balls hold. */
  final int[] startCenters;

  final long[] startBits;

  private CoverProblem(int witnesses, int[] startCenters) {
    this.witnesses = witnesses;
    this.startCenters = startCenters.clone();
    words = Bits.words(witnesses);
    startBits = new long[startCenters.length * words];
  }

  /**
   * Returns the problem, or null where it would take too much memory.
   *
   * @param witnesses the ball around each witness, as large as the largest radius or larger
   * @param startCenters any center for each radius
   */
  public static @Nullable CoverProblem of(
      RenumberedGraph network, List<Ball> witnesses, int[] startCenters, Budget budget) {
    CoverProblem problem = new CoverProblem(witnesses.size(), startCenters);
    ColumnBuilder holdings =
        new ColumnBuilder(network, inClusters(network, witnesses, budget), budget);
    Columns family = null;
    long stored = problem.startBits.length;
    for (int radius = 0; radius < startCenters.length; radius++) {
      Columns wider = holdings.grow(radius, family, MAX_WORDS - stored);
      if (wider == null) {
        return null;
      }
      if (wider == family) {
        wider.radii++;
      } else {
        family = wider;
        problem.families.add(wider);
        stored += (long) wider.size * problem.words;
      }
      holdings.copy(startCenters[radius], problem.startBits, radius * problem.words);
    }
    return problem;
  }

  /** Reorders the witnesses so that each eight lie close together, and a ball meets few eights. */
  private static List<Ball> inClusters(
      RenumberedGraph network, List<Ball> witnesses, Budget budget) {
    if (witnesses.size() <= Long.SIZE) {
      return witnesses;
    }
    BitSet waiting = new BitSet(network.size());
    Map<Integer, Ball> around = new HashMap<>();
    for (Ball ball : witnesses) {
      waiting.set(ball.center());
      around.put(ball.center(), ball);
    }
    List<Ball> ordered = new ArrayList<>();
    for (int seed = waiting.nextSetBit(0); seed >= 0; seed = waiting.nextSetBit(seed)) {
      Ball ball = Objects.requireNonNull(around.get(seed));
      int wanted = ordered.size() / 8 * 8 + 8;
      int seen = 0;
      for (int size = ball.within(ball.outerRadius());
          seen < size && ordered.size() < wanted;
          seen++) {
        if (waiting.get(ball.vertex(seen))) {
          waiting.clear(ball.vertex(seen));
          ordered.add(Objects.requireNonNull(around.get(ball.vertex(seen))));
        }
      }
      budget.spend(100L + seen);
    }
    return ordered;
  }
}
