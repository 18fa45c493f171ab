package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above the data of an edge table.
 *
 * @param skipped how many of the sample's rows are titles or the header
 * @param names the names of the columns, or none
 */
record TableHeader(int skipped, List<String> names) {
  static final TableHeader NONE = new TableHeader(0, List.of());

  private static final int MAX_TITLES = 20;
  private static final Pattern COUNT_NAME = Pattern.compile("(?i).*[:=]|nodes|vertices|edges|n|m");

  /** The header that the user has named, or whose columns they have; else the one found. */
  static TableHeader of(Sample sample, Head head, Source source) throws FormatException {
    String line = source.options().header();
    if (line.equals("none")) {
      return NONE;
    }
    List<String> ends = source.options().ends();
    boolean byName = !ends.stream().allMatch(Numbers::isInteger) || ends.contains("0");
    for (int index = 0; index < sample.size(); index++) {
      Row row = sample.row(index);
      if (line.equals("auto")
          ? byName
              && index < MAX_TITLES
              && ends.stream()
                  .allMatch(end -> row.fields().stream().anyMatch(end::equalsIgnoreCase))
          : line.equals(Long.toString(row.line()))) {
        return at(sample, index);
      }
    }
    if (!line.equals("auto")) {
      throw source.error(Long.parseLong(line), "There is no row here that could be the header.");
    }
    TableHeader found = find(sample, head, source.chosenFormat() == Tables.CSV);
    return source.chosenFormat() == Tables.EDGES && !found.isUnmistakable() ? NONE : found;
  }

  /** The options by which each row under this header is one edge, as written. */
  String literalOptions(Sample sample) {
    return "format=edges"
        + (line(sample) > 0 && !isUnmistakable() ? " and header=" + line(sample) : "");
  }

  /** The line that names the columns, or 0. */
  long line(Sample sample) {
    return skipped > 0 && !names.isEmpty() ? sample.row(skipped - 1).line() : 0;
  }

  static TableHeader find(Sample sample, Head head, boolean demanded) {
    for (int index = 0; index < Math.min(MAX_TITLES, sample.size()); index++) {
      if (namesTheEnds(sample.row(index), sample.from(index + 1)) && !followsEdges(sample, index)) {
        return at(sample, index);
      }
    }
    int titles = titlesAboveNumbers(sample);
    if (titles > 0) {
      int surplus = sample.from(titles + 1).widest() - sample.row(titles - 1).width();
      boolean named =
          (surplus == 0 || (surplus == 1 && sample.from(titles).countsRows(0)))
              && sample.row(titles - 1).noNumbers()
              && sample.row(titles - 1).width() > 1;
      return named ? at(sample, titles - 1) : new TableHeader(titles, List.of());
    }
    int first = 0;
    while (sample.separator() != Rows.SPACES
        && first < Math.min(MAX_TITLES, sample.size())
        && sample.row(first).width() == 1) {
      first++;
    }
    if (first + 1 < sample.size()
        && differsFromBody(sample.row(first), sample.from(first + 1), demanded)) {
      return at(sample, first);
    }
    return new TableHeader(0, namesInComment(head, sample));
  }

  /** Whether this is a header even to someone who says that every row is an edge. */
  private boolean isUnmistakable() {
    return ColumnNames.ends(names)
        .filter(ends -> skipped == 0 || isSourceOrFrom(names.get(ends.source())))
        .isPresent();
  }

  private static boolean isSourceOrFrom(String name) {
    return Set.of("source", "from").contains(ColumnNames.plain(name));
  }

  private static TableHeader at(Sample sample, int index) {
    List<String> names = new ArrayList<>(sample.row(index).fields());
    Sample body = sample.from(index + 1);
    if (body.narrowest() == names.size() + 1 && body.countsRows(0)) {
      names.add(0, ""); // R gives its column of row numbers no name.
    }
    return new TableHeader(index + 1, names);
  }

  /** Rows such as "u v" or "n1 n2" are also edges, which the rows below them give away. */
  private static boolean namesTheEnds(Row row, Sample below) {
    Optional<ColumnNames.Ends> ends = ColumnNames.ends(row.fields());
    if (ends.isEmpty() || row.fields().stream().anyMatch(Numbers::looksNumeric)) {
      return false;
    }
    String source = row.get(ends.get().source());
    String target = row.get(ends.get().target());
    Sample others =
        new Sample(
            below.separator(),
            below.rows().stream().filter(other -> !other.fields().equals(row.fields())).toList(),
            false);
    if (isSourceOrFrom(source) && (row.width() > 2 || below.separator() != Rows.SPACES)) {
      return true;
    }
    if (others.mentions(source) || others.mentions(target)) {
      return false;
    }
    String shape = source.replaceAll("\\d+", "0");
    boolean likeTheBody =
        others.column(ends.get().source()).stream()
            .anyMatch(
                label ->
                    label.replaceAll("\\d+", "0").equals(shape)
                        || (source.length() == 1 && label.matches("\\p{L}")));
    return !likeTheBody && (below.size() > 0 || (source.length() > 2 && !shape.endsWith("0")));
  }

  /** Whether a row above this one shares a vertex with the rows below, and so is no title. */
  private static boolean followsEdges(Sample sample, int index) {
    Sample below = sample.from(index + 1);
    boolean unmistakable = isSourceOrFrom(sample.row(index).get(0));
    return !unmistakable
        && sample.rows().subList(0, index).stream()
            .anyMatch(
                row ->
                    row.width() > 1
                        && !row.get(0).isEmpty()
                        && (below.mentions(row.get(0))
                            || sample.row(index).fields().contains(row.get(1))
                            || sample.row(index).fields().contains(row.get(0))));
  }

  /** How many rows of words stand above a body whose vertices are all numbers. */
  private static int titlesAboveNumbers(Sample sample) {
    int titles = 0;
    while (titles < Math.min(MAX_TITLES, sample.size()) && isWords(sample.row(titles))) {
      titles++;
    }
    Sample body = sample.from(titles);
    Sample withoutLast =
        new Sample(
            body.separator(),
            body.rows().subList(0, body.size() > 2 ? body.size() - 1 : body.size()),
            false);
    boolean numbers = withoutLast.numeric(0) && withoutLast.numeric(1);
    Set<String> labels = new HashSet<>();
    boolean linked =
        sample.rows().subList(0, titles).stream()
            .filter(row -> row.width() == 2 && !COUNT_NAME.matcher(row.get(0)).matches())
            .flatMap(row -> row.fields().stream())
            .anyMatch(label -> !labels.add(label));
    boolean weightedEdge =
        sample.rows().subList(0, titles).stream()
            .anyMatch(
                row -> row.width() == 3 && body.widest() == 3 && Numbers.looksNumeric(row.get(2)));
    return numbers && !linked && !weightedEdge ? titles : 0;
  }

  private static boolean isWords(Row row) {
    return !Numbers.looksNumeric(row.get(0))
        && !row.get(0).isEmpty()
        && (!Numbers.looksNumeric(row.get(1)) || COUNT_NAME.matcher(row.get(0)).matches());
  }

  private static boolean differsFromBody(Row row, Sample body, boolean demanded) {
    if (row.width() < 2) {
      return false;
    }
    // pandas names unnamed columns 0, 1, 2, and leaves the name of its index empty.
    if (row.get(0).isEmpty() && body.countsRows(0) && row.width() == body.widest()) {
      return true;
    }
    if (IntStream.range(0, row.width()).allMatch(i -> row.get(i).equals(Integer.toString(i)))) {
      return demanded
          || (body.separator() != Rows.SPACES && !body.mostlyNumeric(0) && !body.mostlyNumeric(1));
    }
    if (!row.noNumbers() || body.mentions(row.get(0)) || body.mentions(row.get(1))) {
      return false;
    }
    return demanded
        || (row.width() >= body.widest()
            && IntStream.range(0, row.width())
                .anyMatch(
                    column ->
                        body.numeric(column)
                            && !row.get(column).isEmpty()
                            && !Numbers.isMissing(row.get(column))))
        || (row.width() > 2 && ColumnNames.namesARelation(row.get(1)))
        || (body.separator() != Rows.SPACES && namesColumnsByLetter(row, body))
        || (ColumnNames.namesAKindOfVertex(row.get(0))
            && ColumnNames.namesAKindOfVertex(row.get(1))
            && !row.get(0).matches(".*\\d"));
  }

  private static boolean namesColumnsByLetter(Row row, Sample body) {
    return (row.get(0) + " " + row.get(1)).matches("(?i)a b|x y|s t")
        && body.size() > 1
        && body.all(0, label -> label.length() > 1)
        && body.all(1, label -> label.length() > 1);
  }

  /** SNAP and Netzschleuder name their columns in the last comment. */
  private static List<String> namesInComment(Head head, Sample sample) {
    if (head.comments().isEmpty()) {
      return List.of();
    }
    String comment = head.comments().get(head.comments().size() - 1).replaceFirst("^[#%/\\s]+", "");
    List<String> names =
        List.of(comment.split(sample.separator() == Rows.SPACES ? "[\\s,]+" : "\\s*[,;|\\t]\\s*"));
    return names.size() == sample.widest() && ColumnNames.ends(names).isPresent()
        ? names
        : List.of();
  }
}
