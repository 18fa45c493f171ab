package burnlab.format;

import org.jspecify.annotations.Nullable;

/** The graphs of a file that usually holds one. If there are several, each is named by its line. */
final class Series {
  private final Source source;
  private @Nullable ImportedGraph latest;
  private long latestLine;
  private boolean several;

  Series(Source source) {
    this.source = source;
  }

  void add(ImportedGraph graph, long line) {
    if (latest != null) {
      several = true;
      emit(latest);
    }
    latest = graph;
    latestLine = Math.max(line, latestLine + 1); // Names differ even if all is on one line.
  }

  void finish() throws FormatException {
    if (latest == null) {
      throw source.notAGraph(0, "The file holds no graph.");
    }
    emit(latest);
  }

  private void emit(ImportedGraph graph) {
    source.emit(
        several
            ? new ImportedGraph(
                graph.name() + " #" + latestLine,
                graph.graph(),
                graph.format(),
                graph.notes(),
                graph.warnings(),
                graph.lengthChoices())
            : graph);
  }
}
