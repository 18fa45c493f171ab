package burnlab.census;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a census, or one part of it, has counted. */
final class CensusCounts {
  /** How many violations and unproved graphs are named, so that memory stays constant. */
  private static final int MAX_NAMED = 100;

  /** By order in the high half of the key, and burning number in the low half. */
  private final Map<Long, long[]> cells = new TreeMap<>();

  /** Of those, the graphs whose lower bound rests on a search that no checker replayed. */
  private final Map<Long, long[]> unchecked = new TreeMap<>();

  private final List<String> violatingGraphs = new ArrayList<>();
  private final List<String> unprovedGraphs = new ArrayList<>();
  private long graphs;
  private long violations;
  private long unproved;

  long graphs() {
    return graphs;
  }

  void count(int vertices, int burningNumber, long times) {
    add(cells, (long) vertices << 32 | burningNumber, times);
    graphs += times;
  }

  void countUnchecked(int vertices, int burningNumber, long times) {
    count(vertices, burningNumber, times);
    add(unchecked, (long) vertices << 32 | burningNumber, times);
  }

  private static void add(Map<Long, long[]> counts, long key, long times) {
    counts.computeIfAbsent(key, it -> new long[1])[0] += times;
  }

  void countUnproved(String description) {
    graphs++;
    unproved++;
    name(unprovedGraphs, description);
  }

  /** The graph is also counted, as proved or as unproved. */
  void noteViolation(String description) {
    violations++;
    name(violatingGraphs, description);
  }

  void add(CensusCounts part) {
    part.cells.forEach((key, count) -> add(cells, key, count[0]));
    part.unchecked.forEach((key, count) -> add(unchecked, key, count[0]));
    graphs += part.graphs;
    violations += part.violations;
    unproved += part.unproved;
    part.violatingGraphs.forEach(graph -> name(violatingGraphs, graph));
    part.unprovedGraphs.forEach(graph -> name(unprovedGraphs, graph));
  }

  private static void name(List<String> names, String description) {
    if (names.size() < MAX_NAMED) {
      names.add(description);
    }
  }

  String json(boolean complete) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("graphs", graphs);
    write(cells, json.putArray("counts"));

    json.put("unproved", unproved).put("violations", violations);
    unprovedGraphs.forEach(json.putArray("unprovedGraphs")::add);
    violatingGraphs.forEach(json.putArray("violatingGraphs")::add);
    write(unchecked, json.putArray("unchecked"));
    return json.put("complete", complete) + "\n";
  }

  private static void write(Map<Long, long[]> counts, ArrayNode rows) {
    counts.forEach(
        (key, count) ->
            rows.addObject()
                .put("vertices", key >> 32)
                .put("burningNumber", key.intValue())
                .put("graphs", count[0]));
  }

  String text(boolean complete) {
    StringBuilder text = new StringBuilder("vertices      b          graphs\n");
    cells.forEach(
        (key, count) ->
            text.append(
                String.format(
                    Locale.ROOT, "%8d %6d %,15d\n", key >> 32, key.intValue(), count[0])));
    text.append(
        complete ? "" : "Stopped early. These are the counts for the first graphs of the input.\n");
    text.append(
        String.format(
            Locale.ROOT, "Graphs: %,d\nUnproved, so not in the table: %,d\n", graphs, unproved));
    unprovedGraphs.forEach(graph -> text.append("  ").append(graph).append('\n'));
    text.append(
        String.format(
            Locale.ROOT, "Violations of the burning number conjecture: %,d\n", violations));
    violatingGraphs.forEach(graph -> text.append("  ").append(graph).append('\n'));
    if (!unchecked.isEmpty()) {
      text.append(
          String.format(
              Locale.ROOT,
              "Counted by exhaustive search, with no checked proof of the lower bound: %,d (orders: %s)\n",
              unchecked.values().stream().mapToLong(it -> it[0]).sum(),
              unchecked.keySet().stream()
                  .map(key -> Long.toString(key >> 32))
                  .distinct()
                  .collect(Collectors.joining(", "))));
    }
    return text.toString();
  }
}
