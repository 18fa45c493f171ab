package burnlab.format.internal.table;

import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.input.Numbers;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How much two columns look like the ends of edges, judged by the graph that they would give.
 *
 * @param shared the share of all their values that occur in both
 * @param simple the share of rows that give neither a loop nor an arc seen before
 */
record PairFit(Ends ends, double shared, double simple) {
  /** Ends further right than this are not looked for, as the work grows with the square. */
  private static final int MAX_COLUMNS = 16;

  /** In fewer rows, any two columns of small numbers fit by chance. */
  private static final int FEW_ROWS = 6;

  static PairFit of(Sample body, Ends ends) {
    Set<String> sources = new HashSet<>(body.column(ends.source()));
    Set<String> targets = new HashSet<>(body.column(ends.target()));
    long common = sources.stream().filter(targets::contains).count();
    long arcs =
        body.rows().stream()
            .map(row -> List.of(row.get(ends.source()), row.get(ends.target())))
            .filter(arc -> !arc.get(0).equals(arc.get(1)))
            .distinct()
            .count();
    return new PairFit(
        ends,
        (double) common / Math.max(1, sources.size() + targets.size() - common),
        arcs / Math.max(1.0, body.size()));
  }

  /** The best pair of columns that share values: of words, or of numbers too. */
  static Optional<PairFit> best(List<String> names, Sample body, boolean numbers) {
    List<Integer> columns =
        IntStream.range(0, Math.min(MAX_COLUMNS, body.widest()))
            .filter(
                c ->
                    mayHoldVertices(LengthColumn.name(names, c), c, body)
                        && (numbers || !body.numeric(c)))
            .boxed()
            .toList();
    return columns.stream()
        .flatMap(
            a ->
                columns.stream()
                    .filter(b -> b > a && body.numeric(a) == body.numeric(b))
                    .map(b -> of(body, new Ends(a, b))))
        .filter(
            fit ->
                fit.shared > 0
                    && fit.simple > 0.5
                    && (!body.numeric(fit.ends.source()) || fit.isConvincing(body)))
        .max(Comparator.comparingDouble(PairFit::score));
  }

  private static boolean mayHoldVertices(String name, int column, Sample body) {
    if (10 * body.column(column).size() < 9 * body.size() || body.dates(column)) {
      return false;
    }
    return !body.mostlyNumeric(column)
        || (body.all(column, Numbers::isInteger)
            && !body.timeStamps(column)
            && !body.years(column)
            && !(column == 0 && body.countsRows(0))
            && !ColumnNames.isSurelyALength(name)
            && ColumnNames.lengthRank(name) < 0
            && !ColumnNames.isACountOrCategory(name));
  }

  private boolean isConvincing(Sample body) {
    return body.size() >= FEW_ROWS && shared >= 0.15 && simple >= 0.9;
  }

  boolean isFarBetterThan(PairFit other, Sample body) {
    return (isConvincing(body) && shared >= 0.3 && score() > 2 * other.score())
        || (body.size() >= FEW_ROWS && simple >= 0.95 && other.simple < 0.75);
  }

  private double score() {
    return shared * simple;
  }
}
