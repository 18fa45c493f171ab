package burnlab.web.graph;

import burnlab.format.GraphExport;
import burnlab.lab.shape.Diameter;
import burnlab.lab.shape.Measures;
import burnlab.store.model.Interval;
import burnlab.store.model.StoredGraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * A graph's measures as its page shows them.
 *
 * @param measures null while they are {@code pending}, or if there was no memory for them
 */
public record ShapeView(StoredGraph graph, @Nullable Measures measures, boolean pending) {
  /** More distinct values are grouped by powers of two. */
  private static final int MAX_ROWS = 10;

  private static final MathContext LENGTH_DIGITS = new MathContext(7);

  /** A bar of a histogram, with its length in percent of the longest. */
  public record Bar(String values, int count, int percent) {}

  /** Before the graph is measured, the format that holds every graph. */
  public List<GraphExport> exports() {
    return measures == null ? List.of(GraphExport.EDGE_LIST) : measures.exports();
  }

  public String degrees() {
    return measures == null
        ? unknown()
        : range(measures.degrees().firstKey(), measures.degrees().lastKey());
  }

  public String meanDegree() {
    return String.format(Locale.US, "%,.2f", 2.0 * graph.edges() / graph.vertices());
  }

  public String diameter() {
    Diameter diameter = measures == null ? null : measures.diameter();
    return diameter == null ? unknown() : range(diameter.lower(), diameter.upper());
  }

  public String lengths() {
    Measures.Lengths lengths = measures == null ? null : measures.lengths();
    if (lengths == null) {
      return graph.weighted() || graph.edges() == 0 ? unknown() : "all 1";
    }
    BigDecimal shortest = lengths.shortest().round(LENGTH_DIGITS);
    BigDecimal longest = lengths.longest().round(LENGTH_DIGITS);
    boolean exact =
        shortest.compareTo(lengths.shortest()) == 0 && longest.compareTo(lengths.longest()) == 0;
    return (shortest.compareTo(longest) == 0 ? "all " : "")
        + (exact ? "" : "≈ ")
        + range(shortest, longest);
  }

  /** How far fire travels in a step; empty if that is 1. */
  public String scale() {
    Measures.Lengths lengths = measures == null ? null : measures.lengths();
    return lengths == null || lengths.scale().compareTo(BigDecimal.ONE) == 0
        ? ""
        : decimal(lengths.scale());
  }

  public static List<Bar> histogram(NavigableMap<Integer, Integer> counts) {
    List<Map.Entry<String, Integer>> rows = new ArrayList<>();
    for (Integer from = counts.firstKey(); from != null; ) {
      int to = counts.size() <= MAX_ROWS ? from : Math.max(0, 2 * Integer.highestOneBit(from) - 1);
      NavigableMap<Integer, Integer> group = counts.subMap(from, true, to, true);
      int count = group.values().stream().mapToInt(each -> each).sum();
      rows.add(Map.entry(range(from, group.lastKey()), count));
      from = counts.higherKey(to);
    }
    double most = rows.stream().mapToInt(Map.Entry::getValue).max().orElseThrow();
    return rows.stream()
        .map(
            it ->
                new Bar(it.getKey(), it.getValue(), (int) Math.ceil(100 * (it.getValue() / most))))
        .toList();
  }

  private String unknown() {
    return pending ? "…" : "–";
  }

  private static String range(int from, int to) {
    return new Interval(from, to).text();
  }

  private static String range(BigDecimal from, BigDecimal to) {
    return from.compareTo(to) == 0 ? decimal(from) : decimal(from) + " to " + decimal(to);
  }

  private static String decimal(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return Math.abs(plain.scale()) > 12
        ? plain.toString()
        : String.format(Locale.US, "%,." + Math.max(0, plain.scale()) + "f", plain);
  }
}
