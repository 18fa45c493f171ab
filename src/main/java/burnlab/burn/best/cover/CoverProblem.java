package burnlab.burn.best.cover;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Burning only the witnesses: pick one column for each radius so that every witness is in one. A
 * vertex matters only through the witnesses its ball holds, so millions collapse to a few columns.
 */
public final class CoverProblem {
  /** The most memory for the columns, and for a bit for each vertex and witness, in longs. */
  private static final long MAX_WORDS = 2 << 20;

  private static final long MAX_HELD_WORDS = 8 << 20;

  final int witnesses;
  final int words;
  final List<ColumnFamily> families = new ArrayList<>();

  /** A center for each radius, to start a search from, and the witnesses that those balls hold. */
  final int[] startCenters;

  final long[] startBits;

  /** The multipliers that the root starts from. */
  final int[] startWeights;

  /** Where each witness stands in the list that the problem was made from. */
  final int[] listedAs;

  private CoverProblem(int[] listedAs, int[] startCenters) {
    this.listedAs = listedAs;
    witnesses = listedAs.length;
    startWeights = new int[witnesses];
    Arrays.fill(startWeights, 1);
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
      int vertices,
      IntUnaryOperator degree,
      List<Ball> witnesses,
      int[] startCenters,
      Budget budget) {
    if ((long) vertices * Bits.words(witnesses.size()) > MAX_HELD_WORDS + 4L * vertices) {
      return null;
    }
    CoverProblem problem = new CoverProblem(inClusters(witnesses, budget), startCenters);
    List<Ball> ordered = Arrays.stream(problem.listedAs).mapToObj(witnesses::get).toList();
    ColumnBuilder builder = new ColumnBuilder(vertices, degree, ordered, budget);
    ColumnFamily family = null;
    long stored = problem.startBits.length;
    for (int radius = 0; radius < startCenters.length; radius++) {
      ColumnFamily wider = builder.grow(radius, family, MAX_WORDS - stored);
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
      builder.copy(startCenters[radius], problem.startBits, radius * problem.words);
    }
    return problem;
  }

  /** Starts the search from these dual weights of the listed witnesses, which add up to 1. */
  public void startFrom(double[] duals) {
    Arrays.setAll(startWeights, witness -> (int) (duals[listedAs[witness]] * (1 << 24)));
  }

  /** Reorders the witnesses so that each eight lie close together, and a ball meets few eights. */
  private static int[] inClusters(List<Ball> witnesses, Budget budget) {
    int[] order = IntStream.range(0, witnesses.size()).toArray();
    if (witnesses.size() <= Long.SIZE) {
      return order;
    }
    BitSet waiting = new BitSet();
    Map<Integer, Integer> indexOf = new HashMap<>();
    for (int index : order) {
      waiting.set(witnesses.get(index).center());
      indexOf.put(witnesses.get(index).center(), index);
    }
    int placed = 0;
    for (int seed = waiting.nextSetBit(0); seed >= 0; seed = waiting.nextSetBit(seed)) {
      Ball ball = witnesses.get(requireNonNull(indexOf.get(seed)));
      int wanted = placed / 8 * 8 + 8;
      int seen = 0;
      for (int size = ball.within(ball.outerRadius()); seen < size && placed < wanted; seen++) {
        if (waiting.get(ball.vertex(seen))) {
          waiting.clear(ball.vertex(seen));
          order[placed++] = requireNonNull(indexOf.get(ball.vertex(seen)));
        }
      }
      budget.spend(100L + seen);
    }
    return order;
  }
}
