package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NodeNames;
import burnlab.format.internal.draft.Positions;
import burnlab.format.internal.draft.Subgraphs;
import burnlab.format.internal.draft.VertexData;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet or file of nodes beside one of edges, as Gephi has them. It alone has the isolated ones.
 */
public final class VertexTable implements VertexData {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*[^a-z])?(nodes?|vertices|vertex)[ _-]?(list|table)?\\]?(\\.(csv|tsv|txt))?");
  private static final Pattern ID = Pattern.compile("(node|vertex)?(id|name|label|index)?");
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          ".*(target|label|name|class|group|community|cluster|type|category|gender|club|department|degree|colou?r)|[xy]|age|sex|lat|lon");
  private static final long MAX_VERTICES = Runtime.getRuntime().maxMemory() / 256;

  private final Source source;
  private final Map<String, Integer> vertexOf = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final NodeNames naming;
  private final Positions positions = new Positions();

  private VertexTable(Source source) {
    this.source = source;
    this.naming = new NodeNames(source);
  }

  /**
   * Reads the table if its header, and either its name or its values, say that it lists vertices.
   */
  public static Optional<VertexData> read(InputStream in, Head head, Source source)
      throws IOException {
    boolean named = NAME.matcher(source.name()).matches();
    if (!named
        && !DESCRIPTION
            .matcher(ColumnNames.plain(head.firstDataLine().replaceFirst(".*[,;\\t ]", "")))
            .matches()) {
      return Optional.empty();
    }
    Sample sample = Separators.sample(head, source);
    if (sample.size() > 0 && !head.comments().isEmpty() && !hasIds(sample)) {
      // Netzschleuder names the columns in a comment.
      String comment = head.comments().get(head.comments().size() - 1).substring(1).strip();
      Row header = new Row(0, List.of(comment.split("\\s*[,;\\t]\\s*", -1)));
      sample =
          new Sample(
              sample.separator(),
              Stream.concat(Stream.of(header), sample.rows().stream()).toList(),
              sample.complete());
    }
    if (!(named ? hasIds(sample) : describesVertices(sample))) {
      return Optional.empty();
    }
    VertexTable table = new VertexTable(source);
    // In a table of one column, spaces are part of the labels.
    table.read(
        new Rows(in, source, sample.row(0).width() == 1 ? ',' : sample.separator()), sample.row(0));
    return Optional.of(table);
  }

  private static int idColumn(Row header) {
    return header.get(0).isEmpty() ? 1 : 0;
  }

  private static boolean hasIds(Sample sample) {
    return sample.size() > 1
        && ID.matcher(ColumnNames.plain(sample.row(0).get(idColumn(sample.row(0))))).matches()
        && ColumnNames.ends(sample.row(0).fields()).isEmpty()
        && sample.from(1).distinct(idColumn(sample.row(0)));
  }

  /** Ids beside classes, say. The numbers of classes are ids too, but there are few of them. */
  static boolean describesVertices(Sample sample) {
    if (!hasIds(sample) || sample.row(0).width() < idColumn(sample.row(0)) + 2) {
      return false;
    }
    Row header = sample.row(0);
    Sample body = sample.from(1);
    int id = idColumn(header);
    return IntStream.range(id + 1, header.width())
        .allMatch(
            c ->
                DESCRIPTION.matcher(ColumnNames.plain(header.get(c))).matches()
                    && (body.overlap(id, c) == 0
                        || (body.numeric(c)
                            && 2L * new HashSet<>(body.column(c)).size() <= body.size())));
  }

  private void read(Rows rows, Row header) throws IOException {
    int column = idColumn(header);
    GraphDraft limits = new GraphDraft(source, Tables.CSV);
    while (rows.next()) {
      if (rows.line() <= header.line()
          || rows.isEmpty(column)
          || (header.line() == 0 && rows.isComment())) {
        continue;
      }
      if (limits.checkVertices(vertexOf.size() + 1L, rows.line()) > MAX_VERTICES) {
        throw GraphDraft.outOfHeap(source, rows.line());
      }
      String id = source.checkLabel(rows.label(column), rows.line());
      if (vertexOf.putIfAbsent(id, vertexOf.size()) == null) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, Math.min(header.width(), rows.count()))
            .forEach(c -> values.put(header.get(c), rows.label(c)));
        Map<String, String> position = DeclaredGraph.position(values);
        positions.set(
            names.size(),
            Numbers.coordinate(position.get("x")),
            Numbers.coordinate(position.get("y")));
        names.add(naming.choose(id, "", values, rows.line()));
      }
    }
  }

  @Override
  public boolean fits(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(graph::label)
        .allMatch(vertexOf::containsKey);
  }

  @Override
  public void apply(ImportedGraph edges, Consumer<ImportedGraph> each) throws FormatException {
    Graph graph = edges.graph();
    int[] vertex =
        IntStream.range(0, graph.vertexCount())
            .map(v -> vertexOf.getOrDefault(graph.label(v), -1))
            .toArray();
    Amendment completed =
        new Amendment(edges)
            .note("The vertices and their order were taken from " + source.place() + ".");
    Labels labels =
        naming.labels(
            Labels.of(List.copyOf(vertexOf.keySet())),
            names::get,
            completed::note,
            completed::warn);
    Graph whole = Subgraphs.copy(graph, IntStream.range(0, vertex.length), v -> vertex[v], labels);
    Coordinates coordinates = positions.of(labels.size());
    each.accept(
        completed.graph(coordinates == null ? whole : whole.withCoordinates(coordinates)).build());
  }
}
