package burnlab.burn.rounding;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sums of lengths such as 0.3333333333333333 and 0.8333333333333334 miss whole radii by a hair, on
 * a side that no rounding keeps. So each is split into a fraction of a step, over one common
 * denominator, and an error. Errors become a few ticks, in proportion, and all those on a path stay
 * below one part of the step: they decide ties between fractions, and nothing else.
 */
final class NearFractions {
  /** Takes in decimals of four places, and about one random length in ten thousand. */
  private static final long LARGEST_DENOMINATOR = 10_000;

  /** In steps. A fraction written with 12 places is this close. */
  private static final double TOLERANCE = 1e-12;

  /** A builder's scale has ten digits. */
  private static final long LARGEST_COMMON_DENOMINATOR = 9_999_999_999L;

  private static final BigDecimal FAR = BigDecimal.valueOf(Graph.FAR);

  /** A length as {@code (parts + error / scale) / denominator} steps. */
  private record Split(BigDecimal parts, BigDecimal error) {}

  private final Graph graph;
  private final BigDecimal scale;
  private final Map<BigDecimal, Split> splits = new HashMap<>();
  private long denominator = 1;
  private long ticksPerPart = 1;
  private BigDecimal errorPerTick = BigDecimal.ONE;
  private boolean faithful = true;

  private NearFractions(Graph graph) {
    this.graph = graph;
    this.scale = graph.scale();
    Map<BigDecimal, Long> denominators = new HashMap<>();
    crossableArcs(graph)
        .forEach(
            arc ->
                denominators.computeIfAbsent(
                    graph.decimalLength(arc), length -> denominator(length, scale)));
    chooseTicks(new TreeSet<>(denominators.values()));
    denominators.forEach(
        (length, own) -> {
          if (own > 0 && denominator % own == 0) {
            splits.put(length, split(length));
          } else {
            faithful = false;
          }
        });
    scaleErrors();
  }

  /** A graph in whole ticks with exactly the same balls; null if none is found. */
  static @Nullable Graph equivalent(Graph graph) {
    BigDecimal scale = graph.scale();
    if (crossableArcs(graph).anyMatch(arc -> denominator(graph.decimalLength(arc), scale) == 0)) {
      return null;
    }
    NearFractions fractions = new NearFractions(graph);
    return fractions.faithful ? fractions.build() : null;
  }

  /** The same with no promise: other lengths are rounded up, and errors may be too. */
  static Graph closest(Graph graph) {
    return new NearFractions(graph).build();
  }

  private static IntStream crossableArcs(Graph graph) {
    return IntStream.range(0, 2 * graph.edgeCount()).filter(arc -> graph.length(arc) < Graph.FAR);
  }

  /** Of the first convergent of the continued fraction that is close enough; 0 if none is. */
  private static long denominator(BigDecimal length, BigDecimal scale) {
    double steps = length.doubleValue() / scale.doubleValue();
    double tolerance = TOLERANCE + 4 * Math.ulp(steps);
    double rest = steps;
    double previous = 0;
    for (double current = 1; current <= LARGEST_DENOMINATOR; ) {
      if (Math.abs(steps - Math.rint(steps * current) / current) <= tolerance) {
        return (long) current;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return 0;
  }

  /** Small denominators come first, being the least likely to be chance. */
  private void chooseTicks(SortedSet<Long> denominators) {
    // The most that GraphBuilder keeps without rounding.
    long longestStep = Graph.FAR / (4L * graph.vertexCount() + 64);
    // Leaves room for an error of a few ticks on every edge of a path.
    long limit = Math.min(LARGEST_COMMON_DENOMINATOR, longestStep / 100 / graph.vertexCount());
    for (long own : denominators.tailSet(1L)) {
      long shared = BigInteger.valueOf(own).gcd(BigInteger.valueOf(denominator)).longValue();
      if (denominator / shared * own <= limit) {
        denominator = denominator / shared * own;
      }
    }
    while (ticksPerPart <= longestStep / denominator / 10) {
      ticksPerPart *= 10;
    }
  }

  private Split split(BigDecimal length) {
    BigDecimal multiple = length.multiply(BigDecimal.valueOf(denominator));
    BigDecimal parts = multiple.divide(scale, 0, RoundingMode.HALF_UP);
    return new Split(parts, multiple.subtract(parts.multiply(scale)));
  }

  /** A tick stands for the errors' greatest common divisor, or for more if they would not fit. */
  private void scaleErrors() {
    int places = splits.values().stream().mapToInt(it -> it.error().scale()).max().orElse(0);
    BigInteger divisor = BigInteger.ZERO;
    BigDecimal largest = BigDecimal.ZERO;
    for (Split split : splits.values()) {
      divisor = divisor.gcd(split.error().setScale(places).unscaledValue());
      largest = largest.max(split.error().abs());
    }
    BigDecimal onAnyPath = largest.multiply(BigDecimal.valueOf(graph.vertexCount()));
    BigDecimal exact = new BigDecimal(divisor.max(BigInteger.ONE), places);
    BigDecimal fitting = onAnyPath.divide(BigDecimal.valueOf(ticksPerPart));
    errorPerTick = exact.max(fitting);
    // An error may hide another part in the exact sum too, unless all together are below one.
    faithful &= exact.compareTo(fitting) >= 0 && onAnyPath.compareTo(scale) < 0;
  }

  private Graph build() {
    BigDecimal step = BigDecimal.valueOf(denominator * ticksPerPart);
    GraphBuilder builder = new GraphBuilder().scale(step);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) > v) {
          BigDecimal ticks = ticks(graph.decimalLength(arc), step);
          builder.addEdge(v, graph.target(arc), ticks.min(FAR).longValueExact(), 0);
        }
      }
    }
    return builder.build(graph.labels());
  }

  private BigDecimal ticks(BigDecimal length, BigDecimal step) {
    Split split = splits.get(length);
    return split == null
        ? length.multiply(step).divide(scale, 0, RoundingMode.CEILING)
        : split
            .parts()
            .multiply(BigDecimal.valueOf(ticksPerPart))
            .add(split.error().divide(errorPerTick, 0, RoundingMode.UP));
  }
}
