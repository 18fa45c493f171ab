package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which column of an edge table holds the lengths. */
final class LengthColumn {
  static final int NONE = -1;

  private LengthColumn() {}

  private static List<Integer> others(List<String> names, Ends ends, Sample body) {
    return IntStream.range(0, Math.min(200, Math.max(names.size(), body.widest())))
        .filter(c -> c != ends.source() && c != ends.target())
        .boxed()
        .toList();
  }

  /** The column that gives the lengths unless the user says otherwise. */
  static int usual(List<String> names, Ends ends, Sample body) {
    if (names.isEmpty()) {
      return unnamed(Math.max(ends.source(), ends.target()) + 1, body);
    }
    // A column that counts the rows is their id, whatever it is called, unless it is all there is.
    List<Integer> others =
        others(names, ends, body).stream()
            .filter(
                c ->
                    (c == 2 && names.size() == 3)
                        || ColumnNames.lengthRank(name(names, c)) >= 0
                        || !body.countsRows(c))
            .toList();
    return named(names, others, others.stream().filter(body::mostlyNumeric).toList(), body);
  }

  static int choose(List<String> names, Ends ends, Sample body, Source source, GraphDraft draft)
      throws FormatException {
    int after = Math.max(ends.source(), ends.target()) + 1;
    List<Integer> others =
        others(names, ends, body).stream()
            .filter(c -> !names.isEmpty() || c >= after || source.columnsChosen())
            .toList();
    List<Integer> numeric = others.stream().filter(body::mostlyNumeric).toList();
    draft.lengthChoices(numeric.stream().map(column -> name(names, column)).toList());
    String asked = source.lengths().name();
    int chosen = NONE;
    if (asked != null) {
      chosen =
          others.stream()
              .filter(
                  c ->
                      name(names, c).equalsIgnoreCase(asked)
                          || Integer.toString(c + 1).equals(asked))
              .findFirst()
              .or(
                  () ->
                      names.isEmpty() && ColumnNames.lengthRank(asked) >= 0
                          ? numeric.stream().findFirst()
                          : Optional.empty())
              .orElseThrow(
                  () ->
                      source.error(
                          0,
                          "There is no column "
                              + Messages.quote(asked)
                              + " to take lengths from."
                              + (others.isEmpty()
                                  ? ""
                                  : " The choices are "
                                      + others.stream()
                                          .map(c -> name(names, c))
                                          .collect(Collectors.joining(", "))
                                      + ".")));
    } else if (!source.lengths().ignored()) {
      chosen = usual(names, ends, body);
      if (names.isEmpty() && body.timeStamps(after)) {
        draft.note("Column " + (after + 1) + " looks like time stamps, not lengths.");
      }
      chosen =
          chosen == NONE && source.lengths().demanded() && !numeric.isEmpty()
              ? numeric.get(0)
              : chosen;
    }
    for (int column : others) {
      if (column == chosen) {
        draft.note("The values in column " + shown(names, column) + " became the lengths.");
      }
    }
    if (chosen != NONE && Numbers.isInteger(name(names, chosen))) {
      draft.lengthsFromColumn(chosen + 1);
    } else if (chosen != NONE) {
      draft.lengthsFrom(name(names, chosen));
    }
    int used = chosen;
    String unused =
        others.stream()
            .filter(c -> c != used && !body.column(c).isEmpty())
            .map(c -> shown(names, c))
            .collect(Collectors.joining(", "));
    if (!unused.isEmpty()) {
      draft.note("Columns that were not used: " + unused + ".");
    }
    return chosen;
  }

  private static int unnamed(int column, Sample body) {
    if (body.timeStamps(column)) {
      return NONE;
    }
    boolean words =
        body.all(column, value -> !Numbers.looksNumeric(value) && !Numbers.isMissing(value));
    // A word among few edges is more likely a mistyped length than a kind of edge.
    return words && body.column(column).size() == body.edges().size() && body.edges().size() > 1
        ? NONE
        : column;
  }

  private static int named(
      List<String> names, List<Integer> others, List<Integer> numeric, Sample body) {
    List<Integer> plausible =
        numeric.stream()
            .filter(
                c ->
                    ColumnNames.mayBeALength(name(names, c))
                        && c < names.size()
                        && !names.get(c).isEmpty()
                        && !body.timeStamps(c))
            .toList();
    return others.stream()
        .filter(
            c ->
                ColumnNames.lengthRank(name(names, c)) >= 0
                    && (!body.column(c).isEmpty() || !body.complete()))
        .min(
            Comparator.comparing((Integer c) -> !numeric.contains(c))
                .thenComparing(c -> ColumnNames.lengthRank(name(names, c))))
        .orElse(plausible.size() == 1 ? plausible.get(0) : NONE);
  }

  static String name(List<String> names, int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? names.get(column)
        : Integer.toString(column + 1);
  }

  static String shown(List<String> names, int column) {
    String name = name(names, column);
    return Numbers.isInteger(name) ? name : Messages.quote(name);
  }
}
