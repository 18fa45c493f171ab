package burnlab.format;

import burnlab.format.ColumnNames.Ends;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which two columns of a table hold the ends of edges, or that the text is no graph. */
final class EndColumns {
  private static final Pattern SENTENCE = Pattern.compile("(?s).*\\p{L}\\p{Ll}{2}[.!?:]");
  private static final Pattern UNNAMED = Pattern.compile("0 1|X1 X2");
  private static final Pattern TWO_SIDES =
      Pattern.compile(
          "(?i)(user|customer).* (item|movie|film|product|book|song|artist|business).*");
  private static final Set<String> ROW_IDS =
      Set.of("", "id", "edge", "edgeid", "index", "no", "nr", "row", "unnamed0");

  private EndColumns() {}

  static Ends named(List<String> names, Sample body, Source source) throws FormatException {
    Optional<Ends> known = ColumnNames.ends(names);
    if (known.isPresent()) {
      return known.get();
    }
    int first =
        names.size() > 2 && ROW_IDS.contains(ColumnNames.plain(names.get(0))) && body.distinct(0)
            ? 1
            : 0;
    if (first + 1 < names.size()
        && UNNAMED.matcher(names.get(first) + " " + names.get(first + 1)).matches()
        && !holdsFractions(body, first)) {
      return new Ends(first, first + 1);
    }
    if (body.numeric(first)
        && first + 1 < names.size()
        && TWO_SIDES.matcher(names.get(first) + " " + names.get(first + 1)).matches()) {
      source.warn(
          "The same number in both columns was read as the same vertex. If the columns number different things, set format=bipartite.");
    }
    for (int second = first + 1; second < Math.min(names.size(), 12); second++) {
      if (body.overlap(first, second) > 0
          && body.numeric(first) == body.numeric(second)
          && (second == first + 1 || !body.numeric(second))) {
        return new Ends(first, second);
      }
    }
    // A table with one row for each thing, whose things never meet again, describes vertices.
    boolean describesVertices =
        body.distinct(names.get(0).isEmpty() ? first : 0)
            && (body.size() > 2 || ColumnNames.namesAKindOfVertex(names.get(0)));
    if ((describesVertices && source.chosenFormat() == null)
        || first + 1 >= names.size()
        || body.all(first + 1, value -> value.matches("-?\\d*[.,]\\d+"))) {
      throw source.notAGraph(
          0,
          "No two of the columns "
              + Messages.quote(String.join(", ", names))
              + " seem to hold the ends of edges. Name them source and target.");
    }
    source.warn(
        "The columns "
            + Messages.quote(names.get(first))
            + " and "
            + Messages.quote(names.get(first + 1))
            + " were taken as the ends of edges, though they share no vertex. If that is wrong, name the right ones source and target.");
    return new Ends(first, first + 1);
  }

  static Ends unnamed(Sample body, Source source) throws FormatException {
    Sample edges = body.edges();
    refuseProse(body, source);
    RowNumbers numbered = RowNumbers.in(edges);
    if (numbered == RowNumbers.YES) {
      source.warn(
          "Column 1 counts the rows, so it was read as an edge number. If it is a vertex, set format=edges.");
      return new Ends(1, 2);
    }
    if (edges.narrowest() >= 3 && edges.size() > 1) {
      if (!edges.mostlyNumeric(1)
          && edges.overlap(0, 1) == 0
          && edges.numeric(0) == edges.numeric(2)
          && (edges.overlap(0, 2) > 0 || new HashSet<>(edges.column(1)).size() == 1)
          && !(edges.numeric(2) && !edges.numeric(0))) {
        source.note("Column 2 names a relation, so columns 1 and 3 were read as the ends.");
        return new Ends(0, 2);
      }
      if (startsWithTimes(edges)) {
        source.warn(
            "Column 1 looks like a time, so columns 2 and 3 were read as the ends. If it is a vertex, set format=edges.");
        return new Ends(1, 2);
      }
    }
    if (edges.narrowest() == 3
        && edges.widest() == 3
        && edges.all(1, link -> link.matches("<?[-=]+>?"))) {
      return new Ends(0, 2);
    }
    refuseOtherTables(edges, source);
    if (numbered == RowNumbers.PERHAPS) {
      source.warn(
          "Column 1 was read as a vertex, though it counts the rows. If it is an edge number, set format=numbered-edges.");
    }
    return new Ends(0, 1);
  }

  private static boolean holdsFractions(Sample edges, int first) {
    return edges.overlap(first, first + 1) == 0
        && Stream.of(first, first + 1)
            .flatMap(column -> edges.column(column).stream())
            .anyMatch(value -> Numbers.looksNumeric(value) && !Numbers.isWhole(value));
  }

  /** Contact lists, such as those of SocioPatterns, have rows of time, vertex, vertex. */
  private static boolean startsWithTimes(Sample edges) {
    if (!edges.all(0, Numbers::isInteger) || edges.timeStamps(1) || edges.overlap(1, 2) == 0) {
      return false;
    }
    long[] times = edges.column(0).stream().mapToLong(Numbers::natural).toArray();
    boolean inSteps =
        times.length > 20
            && times[0] != times[times.length - 1]
            && IntStream.range(1, times.length)
                .allMatch(i -> times[i] >= times[i - 1] && (times[i] - times[0]) % 20 == 0);
    return edges.timeStamps(0) || (inSteps && edges.overlap(0, 1) < edges.overlap(1, 2) / 2);
  }

  private static void refuseProse(Sample body, Source source) throws FormatException {
    List<Row> sentences =
        body.rows().stream().filter(row -> isSentence(row, body.separator())).toList();
    if (!sentences.isEmpty()
        && 2 * sentences.size() >= body.size()
        && (body.separator() == Rows.SPACES || body.overlap(0, 1) == 0)) {
      throw source.notAGraph(
          sentences.get(0).line(),
          "This looks like prose, not like a graph. If each row is an edge, set format=edges.");
    }
  }

  private static boolean isSentence(Row row, char separator) {
    String text = String.join(" ", row.fields());
    long words =
        (separator == Rows.SPACES ? row.fields().stream() : Stream.of(text.split(" ")))
            .filter(word -> word.matches("[(\"']?\\p{L}+[,.;:!?)\"']*"))
            .count();
    return (words >= 2 && SENTENCE.matcher(text).matches())
        || (separator == Rows.SPACES
            ? words >= 4 && !Numbers.looksNumeric(row.get(2))
            : row.fields().stream().anyMatch(field -> field.split(" ", 7).length == 7)
                && row.noNumbers());
  }

  private static void refuseOtherTables(Sample edges, Source source) throws FormatException {
    for (Row row : edges.rows()) {
      if (Separators.isFragment(row.get(0))
          || Separators.isFragment(row.get(1))
          || row.get(1).matches("\\{.*\\}|[=:]|\\d+[,;]")
          || row.get(0).matches("\\d+[,;:]")) {
        throw source.notAGraph(
            row.line(),
            "Expected two vertices, but found "
                + Messages.quote(String.join(" ", row.fields()))
                + ". If those are labels, set format=edges.");
      }
    }
    if (edges.size() == 0) {
      return;
    }
    long line = edges.row(0).line();
    if (edges.size() > 1 && edges.all(0, "e"::equals) && edges.numeric(1) && edges.numeric(2)) {
      throw source.error(
          line,
          "The rows begin with e as in DIMACS, but there is no problem line such as \"p edge 5 4\". Add one, or set format=numbered-edges.");
    }
    if (!edges.mostlyNumeric(2)
        && edges.overlap(0, 2) + edges.overlap(1, 2) > 0
        && !edges.numeric(0)) {
      throw source.error(
          edges.rows().stream().filter(row -> row.width() > 2).findFirst().orElseThrow().line(),
          "Column 3 names vertices too. Set format to edges or adjacency-list, or put labels with spaces in quotes.");
    }
    if (holdsFractions(edges, 0)) {
      throw source.notAGraph(
          line,
          "The first two columns hold fractions, as measurements or coordinates do. If they are vertices, set format=edges.");
    }
    if (edges.widest() > 2
        && !edges.mostlyNumeric(2)
        && edges.overlap(0, 1) == 0
        && !edges.numeric(1)) {
      throw source.notAGraph(
          line,
          "The rows do not look like edges. If the first two columns are the ends, set format=edges; put labels with spaces in quotes.");
    }
    if (edges.widest() > 3
        && edges.widest() != edges.narrowest()
        && (edges.separator() == Rows.SPACES
            || edges.rows().stream().allMatch(Row::allNaturals)
            || edges.all(3, Numbers::isInteger))) {
      Row odd =
          edges.rows().stream()
              .filter(row -> row.width() != edges.row(0).width())
              .findFirst()
              .orElseThrow();
      if (!edges.all(3, value -> !Numbers.looksNumeric(value)) || !edges.numeric(2)) {
        throw source.error(
            odd.line(),
            "This row has "
                + odd.width()
                + " fields, but line "
                + line
                + " has "
                + edges.row(0).width()
                + ". Put labels with spaces in quotes, or set format to edges, adjacency-list or metis.");
      }
    }
    if (edges.widest() > 6 && edges.rows().stream().allMatch(Row::allNumbers)) {
      throw source.notAGraph(
          line,
          "Rows of "
              + edges.widest()
              + " numbers are neither edges nor a square matrix. If the first two columns are the ends, set format=edges.");
    }
  }
}
