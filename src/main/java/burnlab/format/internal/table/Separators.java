package burnlab.format.internal.table;

import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates the fields of a table. */
public final class Separators {
  /** The first line by which a file tells Excel its separator. */
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?");

  /** The line under the header of a table in Markdown or from a database console. */
  private static final Pattern RULE = Pattern.compile("[|+:\\s]*+(-{3}|={3})[-=|+:\\s]*+");

  private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d.]+ +[\\d. ]+");

  private Separators() {}

  /** The head, split by the separator that explains most of its rows. */
  public static Sample sample(Head head, Source source) throws IOException {
    Matcher declared = DECLARATION.matcher(head.text().lines().findFirst().orElse(""));
    if (declared.matches()) {
      return Sample.of(head, source, declared.group(1).charAt(0));
    }
    Sample spaced = Sample.of(head, source, Rows.SPACES);
    Sample best = spaced;
    long bestScore = 0;
    for (char separator : new char[] {'\t', ';', ',', '|'}) {
      if (head.text().indexOf(separator) >= 0) {
        Sample split = Sample.of(head, source, separator);
        long score = split.rows().stream().filter(Separators::splitsCleanly).count();
        if (score > bestScore && !betterAtSpaces(split, spaced)) {
          best = split;
          bestScore = score;
        }
      }
    }
    long onlyAtSpaces =
        best.rows().stream().filter(row -> row.width() == 1 && row.get(0).contains(" ")).count();
    long broken = best.edges().size() - bestScore;
    return bestScore >= onlyAtSpaces + broken ? best : spaced;
  }

  /** Whether the row only tells how the table is laid out. */
  static boolean isLayout(Rows row) {
    String line = row.wholeLine();
    return (row.line() == 1 && DECLARATION.matcher(line).matches()) || RULE.matcher(line).matches();
  }

  private static boolean splitsCleanly(Row row) {
    return row.width() > 1 && row.fields().stream().noneMatch(Separators::isFragment);
  }

  /** Whether a field looks cut out of something quoted or bracketed. */
  static boolean isFragment(String field) {
    return field.startsWith("\"") != field.endsWith("\"")
        || (field.startsWith("(") && !field.contains(")"))
        || (field.startsWith("[") && !field.contains("]"))
        || (field.startsWith("{") && !field.contains("}"));
  }

  private static boolean betterAtSpaces(Sample split, Sample spaced) {
    if (split.separator() == ',') {
      // Rows such as "a b 1,5", or a matrix, whose commas are decimal commas.
      Sample body = spaced.from(spaced.size() > 1 ? 1 : 0).edges();
      return body.narrowest() >= 3
          && body.rows().stream()
              .allMatch(
                  row ->
                      (row.allNumbers() && !row.get(0).endsWith(","))
                          || (!(row.get(0) + row.get(1)).contains(",")
                              && row.width() == 3
                              && Numbers.looksNumeric(row.get(2))
                              && (row.get(2).contains(",")
                                  || split.edges().size() < spaced.edges().size())));
    }
    if (split.separator() != '\t') {
      return false;
    }
    // Tabs that only align, or that take turns with spaces.
    boolean innerSpaces =
        split.edges().rows().stream()
            .flatMap(row -> row.fields().stream())
            .anyMatch(f -> f.contains(" "));
    boolean headed =
        !split.rows().isEmpty()
            && (split.row(0).get(0).isEmpty()
                || ColumnNames.ends(split.row(0).fields()).isPresent());
    boolean gaps =
        split.edges().rows().stream().anyMatch(row -> row.get(0).isEmpty() || row.get(1).isEmpty());
    boolean spacedPairs =
        split.rows().stream()
            .anyMatch(row -> row.width() == 1 && row.get(0).matches("\\S+ +\\S+( +[\\d.]+)?"));
    return split.rows().stream()
            .anyMatch(
                row ->
                    SPACED_NUMBERS.matcher(row.get(0)).matches()
                        || SPACED_NUMBERS.matcher(row.get(1)).matches())
        || (!innerSpaces
            && !headed
            && (gaps || spacedPairs)
            && split.widest() <= 6
            && split.rows().stream()
                .noneMatch(row -> row.get(0).isEmpty() && row.noNumbers() && row.width() > 3));
  }
}
