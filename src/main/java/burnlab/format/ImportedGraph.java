package burnlab.format;

import burnlab.format.model.LengthsOption;
import burnlab.graph.Graph;
import java.util.List;

/**
 * A graph, and what was understood in reading it.
 *
 * @param name the file, the archive entry, or "file #line" for one of several in a file
 * @param format an id from {@link GraphFiles#formats}
 * @param notes each assumption, as a sentence
 * @param warnings what must be shown prominently, such as a count that the body contradicts
 * @param lengthChoices the columns or attributes that the {@code lengths} option can name
 * @param lengths what gave the lengths: a column or attribute, {@code value} where the format does
 *     not name it, or {@code unit} if every edge has length 1
 */
public record ImportedGraph(
    String name,
    Graph graph,
    String format,
    List<String> notes,
    List<String> warnings,
    List<String> lengthChoices,
    String lengths) {
  public ImportedGraph {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    lengthChoices = List.copyOf(lengthChoices);
  }

  public ImportedGraph(
      String name,
      Graph graph,
      String format,
      List<String> notes,
      List<String> warnings,
      List<String> lengthChoices) {
    this(
        name,
        graph,
        format,
        notes,
        warnings,
        lengthChoices,
        graph.weighted() ? LengthsOption.UNNAMED : LengthsOption.UNIT);
  }
}
