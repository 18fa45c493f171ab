package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which two columns of a table hold the ends of edges. */
final class EndColumns {
  private static final Pattern UNNAMED = Pattern.compile("0 1|X1 X2");
  private static final Pattern TWO_SIDES =
      Pattern.compile(
          "(?i)(user|customer).* (item|movie|film|product|book|song|artist|business).*");
  private static final Pattern SURELY_AN_END =
      Pattern.compile(".*(source|src|node|vertex).*|from.+|.*id[1a]?|[uiv]1?");
  private static final int MAX_COLUMNS = 12;
  private static final Set<String> ROW_IDS =
      Set.of("", "id", "edge", "edgeid", "index", "no", "nr", "row", "unnamed0");

  private EndColumns() {}

  /** The columns that the option {@code ends} names. */
  static Ends chosen(List<String> names, Sample body, Source source) throws FormatException {
    List<String> asked = source.options().ends();
    int width = Math.max(names.size(), body.widest());
    boolean numbers =
        asked.stream()
            .mapToLong(Numbers::natural)
            .allMatch(number -> number >= 1 && number <= width);
    int[] columns = new int[2];
    for (int end = 0; end < 2; end++) {
      String name = asked.get(end);
      int named =
          names.contains(name)
              ? names.indexOf(name)
              : IntStream.range(0, names.size())
                  .filter(c -> names.get(c).equalsIgnoreCase(name))
                  .findFirst()
                  .orElse(-1);
      long column = numbers || named < 0 ? Numbers.natural(name) - 1 : named;
      if (column < 0 || column >= width) {
        throw source.error(
            0,
            "There is no column "
                + Messages.quote(name)
                + " to take ends from. The choices are "
                + IntStream.range(0, Math.min(width, 40))
                    .mapToObj(c -> Messages.shortened(LengthColumn.name(names, c)))
                    .collect(Collectors.joining(", "))
                + ".");
      }
      columns[end] = (int) column;
    }
    if (columns[0] == columns[1]) {
      throw source.error(0, "The ends must be two different columns.");
    }
    return new Ends(columns[0], columns[1]);
  }

  /** The option that chooses these columns. */
  static String option(List<String> names, Ends ends) {
    List<String> both =
        Stream.of(ends.source(), ends.target()).map(c -> LengthColumn.name(names, c)).toList();
    boolean plain =
        both.stream()
            .allMatch(
                name ->
                    name.matches("\\p{L}[\\p{L}\\d_]{0,30}")
                        && Collections.frequency(names, name) == 1);
    return "ends="
        + (plain ? String.join(",", both) : (ends.source() + 1) + "," + (ends.target() + 1));
  }

  private static String shown(List<String> names, Ends ends) {
    return LengthColumn.shown(names, ends.source())
        + " and "
        + LengthColumn.shown(names, ends.target());
  }

  static Ends named(List<String> names, Sample body, Source source) throws FormatException {
    Optional<Ends> known = ColumnNames.ends(names);
    if (known.isEmpty()) {
      OtherTables.refuseCytoscapeNames(names, body, source);
    }
    Ends first = known.isPresent() ? known.get() : byContent(names, body, source);
    Optional<Ends> better = betterThan(first, known.isPresent(), names, body);
    if (better.isPresent()) {
      source.warn(
          "The columns "
              + shown(names, better.get())
              + " were taken as the ends of edges, as they fit better than "
              + shown(names, first)
              + ". If that is wrong, set "
              + option(names, first)
              + ".");
    }
    return better.orElse(first);
  }

  /** Names such as start and end, or goals1 and goals2, may also stand above dates or scores. */
  private static Optional<Ends> betterThan(
      Ends ends, boolean byName, List<String> names, Sample body) {
    if (body.widest() < 3) {
      return Optional.empty();
    }
    String name = LengthColumn.name(names, ends.source());
    boolean sure =
        byName
            && (SURELY_AN_END.matcher(ColumnNames.plain(name)).matches()
                || ColumnNames.namesAKindOfVertex(name));
    PairFit own = PairFit.of(body, ends);
    Optional<PairFit> words = PairFit.best(names, body, false);
    int[] rest =
        IntStream.range(0, Math.min(names.size(), MAX_COLUMNS))
            .filter(
                c ->
                    c != ends.source()
                        && c != ends.target()
                        && !body.mostlyNumeric(c)
                        && !body.dates(c)
                        && 10 * body.column(c).size() >= 9 * body.size())
            .toArray();
    Optional<Ends> others =
        rest.length < 2 ? Optional.empty() : Optional.of(new Ends(rest[0], rest[1]));
    if (Stream.of(ends.source(), ends.target())
        .allMatch(c -> body.dates(c) || (!sure && body.years(c)))) {
      return words.map(PairFit::ends).or(() -> others);
    } else if (sure) {
      return Optional.empty();
    }
    // Names beside ids give the same graph, and so the same fit.
    boolean numbers =
        body.mostlyNumeric(ends.source())
            && ColumnNames.plain(name).matches(byName ? ".*[1a]|start" : ".*");
    return words
        .filter(
            fit ->
                numbers
                    && fit.shared() >= 0.2
                    && fit.simple() >= own.simple() - 0.2
                    && (fit.shared() != own.shared() || fit.simple() != own.simple()))
        .or(
            () ->
                PairFit.best(
                        names, body, !byName && own.simple() < 0.9 && body.numeric(ends.source()))
                    .filter(fit -> fit.isFarBetterThan(own, body)))
        .or(
            () ->
                others
                    .filter(unused -> byName && name.matches(".*[1aA]"))
                    .map(pair -> PairFit.of(body, pair))
                    .filter(fit -> fit.isFarBetterThan(own, body)))
        .map(PairFit::ends);
  }

  private static Ends byContent(List<String> names, Sample body, Source source)
      throws FormatException {
    int first = 0;
    while (first + 2 < Math.min(names.size(), MAX_COLUMNS)
        && describesTheEdge(names, first, body)) {
      first++;
    }
    if (first + 1 < names.size()
        && UNNAMED.matcher(names.get(first) + " " + names.get(first + 1)).matches()
        && !OtherTables.holdsFractions(body, first)) {
      return new Ends(first, first + 1);
    }
    if (body.numeric(first)
        && first + 1 < names.size()
        && TWO_SIDES.matcher(names.get(first) + " " + names.get(first + 1)).matches()) {
      source.warn(
          "The same number in both columns was read as the same vertex. If the columns number different things, set format=bipartite.");
    }
    for (int second = first + 1; second < Math.min(names.size(), MAX_COLUMNS); second++) {
      // Small numbers meet by chance, so they must come next, or right after a relation.
      boolean adjoins =
          second == first + 1
              || (second == first + 2
                  && ColumnNames.namesARelation(names.get(first + 1))
                  && ColumnNames.lengthRank(names.get(second)) < 0);
      if (second == first + 1 && CellLists.find(body, new Ends(first, second)).isPresent()) {
        return new Ends(first, second);
      }
      if (body.overlap(first, second) > 0
          && body.numeric(first) == body.numeric(second)
          && (adjoins || !body.numeric(second))
          && (body.size() == 1 || !body.column(first).equals(body.column(second)))) {
        return new Ends(first, second);
      }
    }
    // A table with one row for each thing, whose things never meet again, describes vertices.
    boolean describesVertices =
        body.distinct(names.get(0).isEmpty() ? first : 0)
            && (body.size() > 2 || ColumnNames.namesAKindOfVertex(names.get(0)));
    boolean unfit =
        (describesVertices && source.chosenFormat() == null)
            || first + 1 >= names.size()
            || ColumnNames.lengthRank(names.get(first + 1)) >= 0
            || body.all(first + 1, value -> value.matches("-?\\d*[.,]\\d+"));
    // Numbers meet by chance, so they are the last resort.
    Optional<Ends> sharing =
        PairFit.best(names, body, unfit || body.numeric(first) != body.numeric(first + 1))
            .map(PairFit::ends);
    if (sharing.isPresent()) {
      source.warn(
          "The columns "
              + shown(names, sharing.get())
              + " were taken as the ends of edges, as they share their values. To confirm it, set "
              + option(names, sharing.get())
              + ".");
      return sharing.get();
    } else if (unfit) {
      throw source.notAGraph(
          0,
          "No two of the columns "
              + Messages.quote(String.join(", ", names))
              + " seem to hold the ends of edges. Choose them with ends=A,B.");
    }
    source.warn(
        "The columns "
            + Messages.quote(names.get(first))
            + " and "
            + Messages.quote(names.get(first + 1))
            + " were taken as the ends of edges, though they share no vertex. If that is wrong, choose them with ends=A,B.");
    return new Ends(first, first + 1);
  }

  /** Whether the column holds an edge's id, length or time, and so is not one of its ends. */
  private static boolean describesTheEdge(List<String> names, int column, Sample body) {
    String name = ColumnNames.plain(names.get(column));
    if (ROW_IDS.contains(name)) {
      // In a tree's table of id, parent and more, the id is a vertex.
      boolean nextStandsAlone =
          ColumnNames.lengthRank(names.get(column + 2)) >= 0
              || (body.numeric(column + 1) != body.numeric(column + 2)
                  && body.overlap(column, column + 1) > 0);
      return body.distinct(column) && (name.isEmpty() || !nextStandsAlone);
    }
    return ColumnNames.lengthRank(name) >= 0
        || name.matches("time(stamp)?|date|year")
        || body.dates(column)
        || (name.endsWith("id")
            && body.distinct(column)
            && body.overlap(column, column + 1) == 0
            && body.overlap(column + 1, column + 2) > 0
            && !body.column(column + 1).equals(body.column(column + 2)));
  }

  static Ends unnamed(Sample body, Source source) throws FormatException {
    Sample edges = body.edges();
    OtherTables.refuseProse(body, source);
    RowNumbers numbered = RowNumbers.in(edges);
    if (numbered == RowNumbers.YES) {
      source.warn(
          (edges.countsRows(0) ? "Column 1 counts the rows" : "Column 1 never repeats")
              + ", so it was read as an edge number. If it is a vertex, set format=edges.");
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
      if (startsWithTimes(edges)
          || (edges.dates(0) && !edges.dates(1) && edges.overlap(1, 2) > 0)) {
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
    OtherTables.refuse(edges, source);
    if (numbered == RowNumbers.PERHAPS) {
      source.warn(
          "Column 1 was read as a vertex, though it "
              + (edges.countsRows(0) ? "counts the rows" : "never repeats")
              + ". If it is an edge number, set format=numbered-edges.");
    } else if (edges.narrowest() > 2) {
      PairFit own = PairFit.of(edges, new Ends(0, 1));
      PairFit.best(List.of(), edges, true)
          .filter(fit -> fit.isFarBetterThan(own, edges))
          .map(PairFit::ends)
          .ifPresent(
              better ->
                  source.warn(
                      "Columns 1 and 2 were read as the ends of edges, but columns "
                          + shown(List.of(), better)
                          + " fit better. Set "
                          + option(List.of(), better)
                          + " to take those, or ends=1,2 to keep these."));
    }
    return new Ends(0, 1);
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
}
