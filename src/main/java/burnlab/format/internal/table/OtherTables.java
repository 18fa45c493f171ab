package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses rows that split into columns but are not edges, such as prose or measurements. */
final class OtherTables {
  private static final Pattern SENTENCE = Pattern.compile("(?s).*\\p{L}\\p{Ll}{2}[.!?:]");

  private OtherTables() {}

  static boolean holdsFractions(Sample edges, int first) {
    return edges.overlap(first, first + 1) == 0
        && Stream.of(first, first + 1)
            .flatMap(column -> edges.column(column).stream())
            .anyMatch(value -> Numbers.looksNumeric(value) && !Numbers.isWhole(value));
  }

  /** Cytoscape's own edge table has both ends in one column, as in "a (interacts with) b". */
  static void refuseCytoscapeNames(List<String> names, Sample body, Source source)
      throws FormatException {
    int column = names.indexOf(names.contains("name") ? "name" : "shared name");
    if (column >= 0 && body.all(column, name -> name.matches("[^(]++\\(.*\\) .+"))) {
      throw source.notAGraph(
          0,
          "This is Cytoscape's edge table, which has no columns for the ends. In Cytoscape, export the network as GraphML or SIF.");
    }
  }

  static void refuseProse(Sample body, Source source) throws FormatException {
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

  static void refuse(Sample edges, Source source) throws FormatException {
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
          "Column 3 names vertices too. Choose the ends with ends=A,B, set format=adjacency-list, or put labels with spaces in quotes.");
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
          "The rows do not look like edges. If two columns are the ends of edges, choose them with ends=A,B; put labels with spaces in quotes.");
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
              + " numbers are neither edges nor a square matrix. If two columns are the ends of edges, choose them with ends=A,B.");
    }
  }
}
