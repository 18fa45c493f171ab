package burnlab.format.internal.numbered;

import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.Subgraphs;
import burnlab.format.internal.draft.VertexData;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Graph;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * In a TU data set, all graphs share one edge list, and line i of this file names the graph of
 * vertex i.
 */
public final class GraphIndicator implements VertexData {
  private final Source source;
  private final int[] graphOf;

  private GraphIndicator(Source source, int[] graphOf) {
    this.source = source;
    this.graphOf = graphOf;
  }

  public static Optional<VertexData> read(InputStream in, Head head, Source source)
      throws IOException {
    if (!source.name().matches("(?i).*graph_(indicator|idx)\\b.*")
        || !head.dataLines().stream().allMatch(Numbers::isInteger)) {
      return Optional.empty();
    }
    GraphDraft limits = new GraphDraft(source, DimacsReader.FORMAT);
    IntStream.Builder graphs = IntStream.builder();
    Rows rows = new Rows(in, source, Rows.SPACES);
    for (long vertex = 1; rows.nextData(); vertex++) {
      limits.checkVertices(vertex, rows.line());
      graphs.add(limits.checkVertices(rows.whole(0, "the number of a graph"), rows.line()));
    }
    return Optional.of(new GraphIndicator(source, graphs.build().toArray()));
  }

  @Override
  public boolean fits(Graph graph) {
    int[] index = indices(graph);
    return IntStream.of(index).allMatch(i -> i >= 0)
        && IntStream.range(0, index.length)
            .allMatch(
                u ->
                    IntStream.range(graph.firstArc(u), graph.endArc(u))
                        .allMatch(arc -> graphOf[index[u]] == graphOf[index[graph.target(arc)]]));
  }

  /** Each vertex's line, from 0; or -1. */
  private int[] indices(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToLong(v -> Numbers.natural(graph.label(v)))
        .mapToInt(number -> number < 1 || number > graphOf.length ? -1 : (int) number - 1)
        .toArray();
  }

  @Override
  public void apply(ImportedGraph all, Consumer<ImportedGraph> each) {
    int[] index = indices(all.graph());
    int[] vertexAt = new int[graphOf.length];
    Arrays.fill(vertexAt, -1);
    IntStream.range(0, index.length).forEach(v -> vertexAt[index[v]] = v);
    Map<Integer, IntStream.Builder> members = new TreeMap<>();
    IntStream.range(0, graphOf.length)
        .forEach(i -> members.computeIfAbsent(graphOf[i], unused -> IntStream.builder()).add(i));
    members.forEach(
        (number, lines) -> {
          int[] own = lines.build().toArray();
          Graph graph =
              Subgraphs.copy(
                  all.graph(),
                  IntStream.of(own).map(i -> vertexAt[i]).filter(v -> v >= 0),
                  v -> Arrays.binarySearch(own, index[v]),
                  Labels.ascending(IntStream.of(own).mapToLong(i -> i + 1L).toArray()));
          each.accept(
              new Amendment(all)
                  .number(number)
                  .graph(graph)
                  .note(
                      "The edges were split into graphs by "
                          + source.place()
                          + "; the notes above are about all of them.")
                  .build());
        });
  }
}
