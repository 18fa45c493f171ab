package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Source;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table under a header whose rows hold a vertex and its neighbours, as a survey's nominations do.
 */
record NeighbourColumns(long headerLine, int owner, IntPredicate holdsNeighbours) {
  private static final int MAX_TITLES = 8;

  /** The work grows with the square of the columns in which the vertex is sought. */
  private static final int MAX_OWNER_COLUMN = 8;

  private static final int MAX_COLUMNS = 200;

  /** Found where the values of two or more columns are vertices that have a row of their own. */
  static Optional<NeighbourColumns> find(Sample sample) {
    if (sample.widest() < 3) {
      return Optional.empty();
    }
    return IntStream.range(0, Math.min(MAX_TITLES, sample.size()))
        .takeWhile(
            titles ->
                titles == 0
                    || sample.row(titles - 1).width() < sample.widest()
                    || sample.row(titles - 1).fields().contains(""))
        .mapToObj(titles -> underFirstRow(sample.from(titles)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<NeighbourColumns> underFirstRow(Sample sample) {
    if (sample.size() < 4
        || sample.row(0).width() < 3
        || sample.row(0).fields().lastIndexOf("") > 0
        || !startsWithNames(sample)) {
      return Optional.empty();
    }
    Row header = sample.row(0);
    Sample body = sample.from(1);
    Optional<Ends> ends = ColumnNames.ends(header.fields());
    for (int owner = 0; owner <= MAX_OWNER_COLUMN; owner++) {
      int own = owner;
      if (!body.distinct(own)
          || ends.filter(named -> named.source() == own || named.target() == own).isPresent()) {
        continue;
      }
      Set<String> owners = new HashSet<>(body.column(own));
      // Edge numbers cover the vertices' numbers too, so among numbers the names must agree.
      Set<Integer> columns =
          IntStream.range(0, Math.min(MAX_COLUMNS, header.width()))
              .filter(
                  c ->
                      c != own
                          && 2 * body.column(c).stream().filter(owners::contains).count()
                              > body.column(c).size()
                          && (!body.numeric(own)
                              || ColumnNames.plain(header.get(c))
                                  .matches(
                                      ".*(friend|neighbou?r|choice|nominat|alter|contact|adj).*")))
              .boxed()
              .collect(Collectors.toSet());
      if (columns.size() > 1) {
        int last = Collections.max(columns);
        return Optional.of(
            new NeighbourColumns(
                header.line(),
                own,
                c ->
                    columns.contains(c)
                        || (c > last && body.column(c).isEmpty() && !body.complete())));
      }
    }
    return Optional.empty();
  }

  /** The columns of a table that is known to be an adjacency list, with or without a header. */
  static NeighbourColumns of(Sample sample, Head head, Source source) throws FormatException {
    Sample body = sample.from(1);
    boolean headed =
        sample.size() > 2
            && startsWithNames(sample)
            && (body.numeric(0)
                || ColumnNames.ends(sample.row(0).fields()).isPresent()
                || ColumnNames.namesAKindOfVertex(sample.row(0).get(0).replaceAll("\\d", "#x")));
    long line =
        source.columnsChosen()
            ? TableHeader.of(sample, head, source).line(sample)
            : headed ? sample.row(0).line() : 0;
    // Beside names, a column of numbers describes the row.
    Set<Integer> numbers =
        line == 0 || body.mostlyNumeric(0)
            ? Set.of()
            : IntStream.range(1, Math.min(MAX_COLUMNS, body.widest()))
                .filter(body::numeric)
                .boxed()
                .collect(Collectors.toSet());
    return new NeighbourColumns(line, 0, c -> c > 0 && !numbers.contains(c));
  }

  private static boolean startsWithNames(Sample sample) {
    Set<String> names = new HashSet<>(sample.row(0).fields());
    names.remove("");
    return sample.row(0).noNumbers()
        && sample.from(1).rows().stream()
            .allMatch(row -> row.fields().stream().noneMatch(names::contains));
  }
}
