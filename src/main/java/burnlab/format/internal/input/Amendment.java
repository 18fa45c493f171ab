package burnlab.format.internal.input;

import burnlab.format.ImportedGraph;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;

/** A copy of an imported graph in the making, for what is learnt only after it has been read. */
public final class Amendment {
  private final ImportedGraph original;
  private final List<String> notes;
  private final List<String> warnings;
  private String name;
  private Graph graph;
  private String format;

  public Amendment(ImportedGraph original) {
    this.original = original;
    this.notes = new ArrayList<>(original.notes());
    this.warnings = new ArrayList<>(original.warnings());
    this.name = original.name();
    this.graph = original.graph();
    this.format = original.format();
  }

  /** Names the graph as one of several in its file. */
  public Amendment number(long number) {
    name += " #" + number;
    return this;
  }

  /** Adds what the file itself calls the graph, if anything. */
  public Amendment title(String title) {
    name += title.isBlank() ? "" : " (" + title.replaceAll("\\p{Cntrl}", " ").strip() + ")";
    return this;
  }

  public Amendment graph(Graph other) {
    graph = other;
    return this;
  }

  public Amendment format(Format other) {
    format = other.id();
    return this;
  }

  public Amendment note(String sentence) {
    notes.add(sentence);
    return this;
  }

  public Amendment warn(String sentence) {
    warnings.add(sentence);
    return this;
  }

  public ImportedGraph build() {
    return new ImportedGraph(
        name, graph, format, notes, warnings, original.lengthChoices(), original.lengths());
  }
}
