package burnlab.format.internal.unpack;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.NotAGraphException;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.table.Sample;
import burnlab.format.internal.table.Tables;
import burnlab.format.internal.table.VertexTable;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files of an archive or the sheets of a workbook, of which only some may be graphs. */
final class Bundle implements Source.Container {
  interface PartReader {
    void read(Source part) throws IOException;
  }

  private static final Pattern HIDDEN =
      Pattern.compile("(.*/)?(\\.[^./].*|__MACOSX/.*|~\\$.*|Thumbs\\.db|desktop\\.ini)");
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(.*[_.-])?(read_?me|licen[cs]e|copying|changelog|citation)([_.-].*)?|(notice|authors|changes|todo|makefile|manifest|(md5|sha\\d+)sums?|requirements)(\\.txt)?"
              + "|(meta|ent|rel)\\.[^.]+(\\.[^.]+\\.[^.]+)?(?<!\\.(txt|csv|edges|gml|graphml|gz))"
              + "|.*\\.(md|rst|html?|pdf|docx?|pptx?|tex|bib|png|jpe?g|gif|svg|py|ipynb|r|m|c|cpp|h|java|js|css|sh|ya?ml|toml|ini|cfg|log|md5|sha\\d+|xyz|co|clu|vec|sol|feat|egofeat|featnames|circles|nodes|types|graph_idx|(node|link|graph)_(labels|attrs))"
              + "|.*[_-](coord|nodename|labels|attributes|indicator)\\.(mtx|txt)(\\.gz)?");
  private static final int MAX_LISTED = 10;

  private final Source whole;
  private final String kind;
  private final List<String> companions = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  // Held back so that it can also tell of the parts skipped after it.
  private @Nullable ImportedGraph latest;
  private @Nullable VertexTable vertices;
  private boolean several;
  private Source part;

  Bundle(Source whole, String kind) {
    this.whole = whole;
    this.part = whole;
    this.kind = kind;
  }

  void addFile(String path, PartReader reader) throws IOException {
    String name = path.replace('\\', '/').replaceFirst("^\\./", "");
    if (COMPANION.matcher(name.substring(name.lastIndexOf('/') + 1)).matches()
        && !HIDDEN.matcher(name).matches()) {
      companions.add(name);
    } else if (!HIDDEN.matcher(name).matches()) {
      add(name, name + " in " + whole.place(), reader);
    }
  }

  void add(String name, String place, PartReader reader) throws IOException {
    try {
      part = whole.part(name, place, this, this::accept);
      reader.read(part);
    } catch (NotAGraphException other) {
      refusals.add(String.valueOf(other.getMessage()));
    }
  }

  @Override
  public boolean takesAsVertices(InputStream text, Head head, char separator, Source part)
      throws IOException {
    if (vertices != null) {
      return false;
    }
    vertices = VertexTable.read(text, Sample.of(head, part, separator), part).orElse(null);
    return vertices != null;
  }

  private void accept(ImportedGraph graph) {
    if (whole.chosenFormat() == null && part.guessed() && isMereWords(graph)) {
      refusals.add(
          part.place() + ": No label appears twice, so it does not look like an edge list.");
      return;
    }
    if (latest != null) {
      several = true;
      whole.emit(latest);
    }
    latest = graph;
  }

  /** Any list of names, and any note of two words a line, is also an edge list. */
  private static boolean isMereWords(ImportedGraph imported) {
    Graph graph = imported.graph();
    boolean guessed = imported.format().equals(Tables.EDGES.id());
    boolean named = !imported.name().matches("(?i).*\\.(edges|edgelist|el)");
    boolean words =
        IntStream.range(0, graph.vertexCount())
            .anyMatch(v -> graph.label(v).length() > 2 && !Numbers.isInteger(graph.label(v)));
    return guessed
        && named
        && (graph.edgeCount() == 0
            || (words
                && IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) < 2)));
  }

  void finish() throws FormatException {
    if (vertices != null && latest != null && !several && vertices.listsAllOf(latest.graph())) {
      latest = vertices.complete(latest);
    } else if (vertices != null) {
      refusals.add(vertices.place() + ": It lists vertices, but not those of the only graph here.");
    }
    if (latest == null) {
      throw whole.notAGraph(
          0,
          "The " + kind + " holds no graph." + (refusals.isEmpty() ? "" : " " + refusals.get(0)));
    }
    List<String> notes = new ArrayList<>(latest.notes());
    List<String> warnings = new ArrayList<>(latest.warnings());
    if (!companions.isEmpty()) {
      notes.add(
          "Skipped in the "
              + kind
              + ", as not graphs: "
              + String.join(", ", companions.subList(0, Math.min(MAX_LISTED, companions.size())))
              + (companions.size() > MAX_LISTED ? " and more." : "."));
    }
    refusals.stream().limit(MAX_LISTED).forEach(refusal -> warnings.add("Skipped " + refusal));
    if (refusals.size() > MAX_LISTED) {
      warnings.add("Skipped " + (refusals.size() - MAX_LISTED) + " more that hold no graph.");
    }
    whole.emit(
        new ImportedGraph(
            latest.name(),
            latest.graph(),
            latest.format(),
            notes,
            warnings,
            latest.lengthChoices()));
  }
}
