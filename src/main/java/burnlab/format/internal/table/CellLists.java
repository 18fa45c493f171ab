package burnlab.format.internal.table;

import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.input.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column whose cells each list several neighbours, as in "Ann;Bob" or "['Ann', 'Bob']". */
record CellLists(Pattern separator) {
  private static final Pattern BRACKETED = Pattern.compile("\\[.*\\]|\\{.*\\}");
  private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$");
  private static final List<Pattern> SEPARATORS =
      Stream.of(";", "\\|", ",", "/", " +").map(Pattern::compile).toList();

  /** The pieces must be known as vertices, since a name may hold a comma or a space too. */
  static Optional<CellLists> find(Sample body, Ends ends) {
    List<String> cells = body.column(ends.target());
    if (cells.stream().allMatch(cell -> Numbers.natural(cell) >= 0)) {
      return Optional.empty();
    }
    Set<String> owners = new HashSet<>(body.column(ends.source()));
    for (Pattern separator : SEPARATORS) {
      CellLists lists = new CellLists(separator);
      List<String> pieces =
          cells.stream()
              .filter(cell -> !owners.contains(cell))
              .map(lists::split)
              .filter(list -> list.size() > 1)
              .flatMap(List::stream)
              .toList();
      if (!pieces.isEmpty()
          && 2 * pieces.stream().filter(owners::contains).count() > pieces.size()) {
        return Optional.of(lists);
      }
    }
    return Optional.empty();
  }

  List<String> split(String cell) {
    boolean bracketed = BRACKETED.matcher(cell).matches();
    return separator
        .splitAsStream(bracketed ? cell.substring(1, cell.length() - 1) : cell)
        .map(piece -> bracketed ? QUOTES.matcher(piece.strip()).replaceAll("") : piece.strip())
        .filter(piece -> !piece.isEmpty())
        .toList();
  }
}
