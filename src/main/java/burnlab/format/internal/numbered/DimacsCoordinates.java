package burnlab.format.internal.numbered;

import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.Positions;
import burnlab.format.internal.draft.VertexData;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** A DIMACS .co file, whose lines "v 1 x y" place the vertices of a road network. */
public record DimacsCoordinates(String place, Positions positions, int count)
    implements VertexData {
  public static Optional<VertexData> read(InputStream in, Head head, Source source)
      throws IOException {
    if (head.dataLines().stream()
        .filter(line -> !line.startsWith("c"))
        .limit(1)
        .noneMatch(line -> line.matches("p\\s+aux\\s+sp\\s+co\\s+\\d+"))) {
      return Optional.empty();
    }
    GraphDraft limits = new GraphDraft(source, DimacsReader.FORMAT);
    Positions positions = new Positions();
    int count = 0;
    for (Rows rows = new Rows(in, source, Rows.SPACES); rows.nextData(); ) {
      if (rows.text(0).equals("v")) {
        int number = limits.checkVertices(rows.whole(1, "a vertex number"), rows.line());
        positions.set(number, Numbers.coordinate(rows.text(2)), Numbers.coordinate(rows.text(3)));
        count++;
      }
    }
    return Optional.of(new DimacsCoordinates(source.place(), positions.from(1), count));
  }

  @Override
  public boolean fits(Graph graph) {
    return graph.vertexCount() == count
        && graph.label(0).equals("1")
        && positions.of(count) != null;
  }

  @Override
  public void apply(ImportedGraph read, Consumer<ImportedGraph> each) {
    Graph placed = read.graph().withCoordinates(Objects.requireNonNull(positions.of(count)));
    each.accept(
        new Amendment(read)
            .graph(placed)
            .note("Pictures use the positions in " + place + ".")
            .build());
  }
}
