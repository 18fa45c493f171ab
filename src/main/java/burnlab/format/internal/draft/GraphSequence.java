package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Source;
import org.jspecify.annotations.Nullable;

/** The graphs of a file that usually holds one. If there are several, each is named by its line. */
public final class GraphSequence {
  private final Source source;
  private @Nullable ImportedGraph latest;
  private long latestLine;
  private String latestTitle = "";
  private boolean several;

  public GraphSequence(Source source) {
    this.source = source;
  }

  public void add(ImportedGraph graph, long line) {
    add(graph, line, "");
  }

  public void add(ImportedGraph graph, long line, String title) {
    if (latest != null) {
      several = true;
      emit(latest);
    }
    latest = graph;
    latestTitle = title;
    latestLine = Math.max(line, latestLine + 1); // Names differ even if all is on one line.
  }

  public void finish() throws FormatException {
    if (latest == null) {
      throw source.notAGraph(0, "The file holds no graph.");
    }
    emit(latest);
  }

  private void emit(ImportedGraph graph) {
    source.emit(
        several ? new Amendment(graph).number(latestLine).title(latestTitle).build() : graph);
  }
}
