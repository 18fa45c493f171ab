package burnlab.format.internal.table;

import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sheet or file of nodes beside one of edges, as Gephi has them. It alone has the isolated ones.
 */
public final class VertexTable {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*[^a-z])?(nodes?|vertices|vertex)[ _-]?(list|table)?\\]?(\\.(csv|tsv|txt))?");
  private static final long MAX_VERTICES = Runtime.getRuntime().maxMemory() / 256;

  private final String place;
  private final Map<String, Integer> vertexOf = new LinkedHashMap<>();

  private VertexTable(String place) {
    this.place = place;
  }

  /** Reads the table if both its name and its header say that it lists vertices. */
  public static Optional<VertexTable> read(InputStream in, Sample sample, Source source)
      throws IOException {
    if (sample.size() < 2 || !NAME.matcher(source.name()).matches()) {
      return Optional.empty();
    }
    Row header = sample.row(0);
    int column = header.get(0).isEmpty() ? 1 : 0;
    if (!header.get(column).matches("(?i)(node|vertex)?[ _]?(id|name|label)?")
        || ColumnNames.ends(header.fields()).isPresent()
        || !sample.from(1).distinct(column)) {
      return Optional.empty();
    }
    VertexTable table = new VertexTable(source.place());
    // In a table of one column, spaces are part of the labels.
    Rows rows = new Rows(in, source, header.width() == 1 ? ',' : sample.separator());
    GraphDraft limits = new GraphDraft(source, Tables.CSV);
    while (rows.next()) {
      if (rows.line() > header.line() && !rows.isEmpty(column)) {
        if (limits.checkVertices(table.vertexOf.size() + 1L, rows.line()) > MAX_VERTICES) {
          throw GraphDraft.outOfHeap(source, rows.line());
        }
        table.vertexOf.putIfAbsent(
            source.checkLabel(rows.label(column), rows.line()), table.vertexOf.size());
      }
    }
    return Optional.of(table);
  }

  public String place() {
    return place;
  }

  public boolean listsAllOf(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(graph::label)
        .allMatch(vertexOf::containsKey);
  }

  /** The same edges on this table's vertices, which must include all their ends. */
  public ImportedGraph complete(ImportedGraph edges) {
    Graph graph = edges.graph();
    int[] vertex =
        IntStream.range(0, graph.vertexCount())
            .map(v -> vertexOf.getOrDefault(graph.label(v), -1))
            .toArray();
    GraphBuilder builder = new GraphBuilder().scale(graph.scale());
    for (int u = 0; u < vertex.length; u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (graph.target(arc) > u) {
          builder.addEdge(vertex[u], vertex[graph.target(arc)], graph.decimalLength(arc));
        }
      }
    }
    List<String> notes = new ArrayList<>(edges.notes());
    notes.add("The vertices and their order were taken from " + place + ".");
    return new ImportedGraph(
        edges.name(),
        builder.build(Labels.of(List.copyOf(vertexOf.keySet()))),
        edges.format(),
        notes,
        edges.warnings(),
        edges.lengthChoices());
  }
}
