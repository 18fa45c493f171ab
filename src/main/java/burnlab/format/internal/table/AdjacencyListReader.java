package burnlab.format.internal.table;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of a vertex and then its neighbours, as in "1 2 3", "1: 2 3" or SIF's "1 pp 2 3". */
public final class AdjacencyListReader {
  private static final Pattern WITH_COLON =
      Pattern.compile("\\w+\\s*:(\\s*\\[?[\\w,\\s]*\\]?[;,]?)");
  private static final Set<String> SIF_RELATIONS =
      Set.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with");
  private static final Pattern BETWEEN = Pattern.compile("[\\s,;\\[\\]]+");

  private AdjacencyListReader() {}

  public static boolean recognises(Head head, Sample sample) {
    if (hasColons(head)) {
      Set<String> owners =
          head.dataLines().stream()
              .map(line -> line.substring(0, line.indexOf(':')).strip())
              .collect(Collectors.toSet());
      return owners.stream().allMatch(Numbers::isInteger)
          || head.dataLines().stream()
              .flatMap(line -> BETWEEN.splitAsStream(line.substring(line.indexOf(':') + 1)))
              .anyMatch(owners::contains);
    }
    if (NeighbourColumns.find(sample).isPresent()) {
      return true;
    }
    if (sample.widest() < 2 || !sample.distinct(0)) {
      return false;
    }
    Map<String, Set<String>> neighbours = new HashMap<>();
    sample
        .rows()
        .forEach(
            row -> neighbours.put(row.get(0), new HashSet<>(row.fields().subList(1, row.width()))));
    if (head.comments().stream().anyMatch(comment -> comment.startsWith("# GMT "))) {
      return true;
    }
    boolean repeats =
        sample.rows().stream().anyMatch(row -> new HashSet<>(row.fields()).size() < row.width());
    boolean symmetric =
        sample.complete()
            && neighbours.entrySet().stream()
                .allMatch(
                    owner ->
                        owner.getValue().stream()
                            .allMatch(
                                other ->
                                    neighbours
                                        .getOrDefault(other, Set.of())
                                        .contains(owner.getKey())));
    long mentions = neighbours.values().stream().mapToLong(Set::size).sum();
    long known =
        neighbours.values().stream().flatMap(Set::stream).filter(neighbours::containsKey).count();
    boolean ragged =
        sample.widest() > 3 && sample.rows().stream().map(Row::width).distinct().count() > 2;
    boolean closed =
        sample.widest() > 3 && sample.narrowest() < sample.widest() && known == mentions;
    return !repeats
        && ((symmetric && sample.widest() > 2)
            || closed
            || (ragged
                && (sample.rows().stream().allMatch(Row::allNaturals) || 2 * known > mentions)));
  }

  /** With one target on each row, SIF is also an edge table with a relation in the middle. */
  public static boolean recognisesSif(Sample sample, Source source) {
    Sample edges = sample.edges();
    if (edges.narrowest() < 3 || edges.overlap(0, 1) > 0) {
      return false;
    }
    boolean ragged = edges.narrowest() < edges.widest();
    return source.hasExtension("sif")
        || (edges.all(1, SIF_RELATIONS::contains)
            && edges.numeric(0) == edges.numeric(2)
            && (edges.numeric(0) || !edges.mostlyNumeric(3)))
        || (ragged
            && !edges.mostlyNumeric(1)
            && !edges.mostlyNumeric(3)
            && edges.overlap(0, 2) > 0);
  }

  private static boolean hasColons(Head head) {
    return !head.dataLines().isEmpty()
        && head.dataLines().stream().allMatch(line -> WITH_COLON.matcher(line).matches())
        && !head.dataLines().stream().allMatch(line -> line.matches("\\w+:\\w+"));
  }

  public static void read(InputStream in, Head head, Sample sample, Format format, Source source)
      throws IOException {
    GraphDraft draft = new GraphDraft(source, format);
    boolean colons = hasColons(head);
    NeighbourColumns columns =
        colons || format == Tables.SIF
            ? new NeighbourColumns(0, 0, c -> c >= (format == Tables.SIF ? 2 : 1))
            : (source.columnsChosen()
                    ? Optional.<NeighbourColumns>empty()
                    : NeighbourColumns.find(sample))
                .orElse(NeighbourColumns.of(sample, head, source));
    if (source.options().ends().isEmpty()) {
      draft.takesColumns();
    }
    SeenVertices vertices = new SeenVertices(source);
    Rows rows = new Rows(in, source, colons ? Rows.SPACES : sample.separator());
    draft.note(
        "Each row was read as a vertex"
            + (format == Tables.SIF ? ", a relation" : "")
            + " and its neighbours. If rows are edges, set format=edges.");
    if (columns.headerLine() > 0) {
      String sentence =
          "Line "
              + columns.headerLine()
              + " was read as a header above vertices and their neighbours.";
      if (source.undecided()) {
        draft.warn(
            sentence
                + " If that is right, set format=adjacency-list; if two columns are the ends of edges, ends=A,B.");
      } else {
        draft.note(sentence);
      }
    }
    boolean ascending = colons;
    long firstOwner = -1;
    long lastOwner = -1;
    while (rows.nextData()) {
      if (rows.line() <= columns.headerLine()
          || (columns.headerLine() > 0 && Separators.isLayout(rows))) {
        continue;
      }
      List<String> labels =
          colons
              ? List.of(BETWEEN.split(rows.wholeLine().strip().replaceFirst(":", " ")))
              : IntStream.range(0, rows.count()).mapToObj(rows::label).toList();
      if (labels.size() <= columns.owner() || labels.get(columns.owner()).isEmpty()) {
        throw rows.error("The row does not begin with a vertex.");
      }
      if (format == Tables.SIF && labels.size() == 2) {
        throw rows.error("The relation has no target.");
      }
      long number = Numbers.natural(labels.get(0));
      if (ascending && number == firstOwner && number < lastOwner) {
        draft.warn(
            "The vertices begin again on line "
                + rows.line()
                + ". If the file holds several graphs, put an empty line between them.");
      }
      ascending &= number > lastOwner;
      firstOwner = lastOwner < 0 ? number : firstOwner;
      lastOwner = number;
      int owner = vertices.id(labels.get(columns.owner()), rows.line());
      for (int column = 0; column < labels.size(); column++) {
        if (columns.holdsNeighbours().test(column) && !labels.get(column).isEmpty()) {
          draft.edge(owner, vertices.id(labels.get(column), rows.line()), rows.line());
        }
      }
    }
    LabelChecks.check(vertices, "format=edges", draft, source);
    draft.emit(vertices.settle(draft));
  }
}
