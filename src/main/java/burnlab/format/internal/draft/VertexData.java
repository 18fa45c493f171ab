package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.graph.Graph;
import java.util.function.Consumer;

/** A file or sheet that is no graph, but tells of the vertices of a graph beside it. */
public interface VertexData {
  public boolean fits(Graph graph);

  /** Hands on what becomes of a graph that this {@link #fits}. */
  public void apply(ImportedGraph graph, Consumer<ImportedGraph> each) throws FormatException;
}
