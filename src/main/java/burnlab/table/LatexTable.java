package burnlab.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Typesets a table to fit the page of LaTeX's article class, in several parts if need be. */
public final class LatexTable {
  /** More lines than a page holds beside the caption need a table that breaks. */
  private static final int LINES_ON_A_PAGE = 36;

  // In points, at \footnotesize. A letter's width is an average, and a digit's is exact.
  private static final double TEXT_WIDTH = 345;
  private static final double LETTER_WIDTH = 4.25;
  private static final double DETAIL_LETTER_WIDTH = 3.9;
  private static final int MIN_PADDING = 3;
  private static final int USUAL_PADDING = 6;

  /** Names are wrapped rather than take more of the page. */
  private static final double MAX_NAME_WIDTH = 150;

  /** And they are wrapped down to this, if it keeps the table in one part. */
  private static final double MIN_NAME_WIDTH = 60;

  private static final Pattern HEADING_BREAK = Pattern.compile("(?<=[-_])| ");
  private static final Pattern LONG_WORD = Pattern.compile("(?<=_)|(?<=\\G[^ _-]{12})(?=\\S)");

  private final Table<?> table;
  private final List<List<Table.Row>> groups;
  private final double[] widths;
  private final boolean wrapsNames;

  private LatexTable(Table<?> table) {
    this.table = table;
    groups = table.groups();
    widths = IntStream.range(0, table.headings().size()).mapToDouble(this::width).toArray();
    double room = TEXT_WIDTH - (Arrays.stream(widths).sum() - widths[0]);
    double names = Math.min(MAX_NAME_WIDTH, room < MIN_NAME_WIDTH ? 1.5 * MIN_NAME_WIDTH : room);
    wrapsNames = widths[0] > names;
    widths[0] = Math.min(widths[0], names);
  }

  /** {@code name} opens the caption, and {@code link} stands in a comment. */
  public static String of(Table<?> table, String name, String link) {
    return new LatexTable(table).write(name, link);
  }

  private String write(String name, String link) {
    boolean breaks = lines() > LINES_ON_A_PAGE;
    StringBuilder tex = new StringBuilder("% " + link + "\n");
    tex.append("% Needs \\usepackage{booktabs" + (breaks ? ",longtable" : "") + "}.\n");

    String words = (name + ". " + table.notes() + " " + String.join(" ", table.remarks())).strip();
    for (List<Integer> part : parts()) {
      double spare = TEXT_WIDTH - part.stream().mapToDouble(it -> widths[it]).sum();
      int padding =
          (int) Math.min(USUAL_PADDING, MIN_PADDING + Math.max(0, spare) / (2 * part.size()));
      String style = "\\footnotesize\\setlength{\\tabcolsep}{" + padding + "pt}\n";
      String caption = "\\caption{" + Latex.forPdflatex(words) + "}";
      String columns =
          "{" + (wrapsNames ? paragraph(widths[0]) : "l") + "r".repeat(part.size() - 1) + "}\n";
      String head = "\\toprule\n" + line(part.stream().map(this::heading).toList());
      if (breaks) {
        tex.append("\\begingroup" + style + "\\begin{longtable}" + columns)
            .append(caption + " \\\\\n" + head + "\\midrule\n\\endfirsthead\n")
            .append(head + "\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n")
            .append(body(part) + "\\end{longtable}\n\\endgroup\n");
      } else {
        tex.append("\\begin{table}\n\\centering\n" + caption + "\n\\medskip" + style)
            .append("\\begin{tabular}" + columns + head + "\\midrule\n")
            .append(body(part) + "\\bottomrule\n\\end{tabular}\n\\end{table}\n");
      }
      words = name + ", continued.";
    }
    return tex.toString();
  }

  private static String paragraph(double width) {
    return "p{" + (int) (width - 2 * MIN_PADDING) + "pt}";
  }

  private static String breakable(String name) {
    return LONG_WORD
        .splitAsStream(name)
        .map(Latex::forPdflatex)
        .collect(Collectors.joining("\\allowbreak{}"));
  }

  private double lines() {
    double lines = 0;
    for (List<Table.Row> group : groups) {
      lines += group.get(0).group() == null ? 0 : 1.5;
      for (Table.Row row : group) {
        lines += Math.ceil(width(row.entries().get(0)) / widths[0]);
      }
    }
    return lines;
  }

  /** The columns of each part, which all start with the key columns. */
  private List<List<Integer>> parts() {
    List<Integer> key = IntStream.range(0, table.keyColumns()).boxed().toList();
    List<List<Integer>> parts = new ArrayList<>();
    List<Integer> part = new ArrayList<>(key);
    for (int column = key.size(); column < widths.length; column++) {
      double used = part.stream().mapToDouble(it -> widths[it]).sum();
      if (part.size() > key.size() && used + widths[column] > TEXT_WIDTH) {
        parts.add(part);
        part = new ArrayList<>(key);
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private double width(int column) {
    Entry heading = table.headings().get(column);
    double widest =
        2 * MIN_PADDING
            + Math.max(
                LETTER_WIDTH * longest(textLines(heading)),
                DETAIL_LETTER_WIDTH * longest(detailLines(heading)));
    for (List<Table.Row> group : groups) {
      for (Table.Row row : group) {
        widest = Math.max(widest, width(row.entries().get(column)));
      }
    }
    return widest;
  }

  private static double width(Entry entry) {
    double bold = entry.bold() ? 1.15 : 1;
    return 2 * MIN_PADDING + bold * LETTER_WIDTH * (entry.label() + entry.mark()).length();
  }

  private static int longest(List<String> lines) {
    return lines.stream().mapToInt(String::length).max().orElse(0);
  }

  private static List<String> textLines(Entry heading) {
    return HEADING_BREAK.splitAsStream(heading.text()).toList();
  }

  private static List<String> detailLines(Entry heading) {
    return heading.detail().isEmpty() ? List.of() : List.of(heading.detail().split(", ", -1));
  }

  /** Stacked, since a heading is far wider than the numbers below it. */
  private String heading(int column) {
    Entry heading = table.headings().get(column);
    List<String> lines = new ArrayList<>();
    textLines(heading).forEach(it -> lines.add(text(it)));
    detailLines(heading).forEach(it -> lines.add("\\scriptsize " + text(it)));
    return lines.size() == 1
        ? lines.get(0)
        : "\\begin{tabular}[t]{@{}r@{}}" + String.join("\\\\", lines) + "\\end{tabular}";
  }

  private String body(List<Integer> part) {
    StringBuilder body = new StringBuilder();
    for (List<Table.Row> group : groups) {
      Entry heading = group.get(0).group();
      if (heading != null) {
        boolean wraps = width(heading) > TEXT_WIDTH;
        String name = wraps ? breakable(heading.text()) : Latex.forPdflatex(heading.text());
        body.append(body.isEmpty() ? "" : "\\midrule\n")
            .append(
                "\\multicolumn{"
                    + part.size()
                    + "}{"
                    + (wraps ? paragraph(TEXT_WIDTH - 2 * USUAL_PADDING) : "l")
                    + "}")
            .append("{" + (wraps ? "\\raggedright" : "") + "\\textit{" + name + "}")
            .append(" (" + text(heading.detail()) + ")} \\\\*\n");
      }
      for (Table.Row row : group) {
        body.append(line(part.stream().map(it -> cell(row.entries().get(it), it)).toList()));
      }
    }
    return body.toString();
  }

  private String cell(Entry entry, int column) {
    if (column == 0 && wrapsNames) {
      return "\\raggedright\\hangindent=1em " + breakable(entry.label());
    }
    String text = column == 0 ? Latex.forPdflatex(entry.label()) : text(entry.label());
    // A mark hangs in the padding, so that the digits stay aligned.
    return (entry.bold() ? "\\textbf{" + text + "}" : text)
        + (entry.mark().isEmpty() ? "" : "\\rlap{\\textsuperscript{" + text(entry.mark()) + "}}");
  }

  /** Sets the letters n, m and b as mathematics, and "3 of 8" as the narrower "3/8". */
  private static String text(String plain) {
    return Latex.forPdflatex(plain)
        .replaceAll("(?<=^|[,$] )([nmb])(?=$| [=$])", "\\$$1\\$")
        .replaceAll("^([\\d,]+) of ([\\d,]+)$", "$1/$2");
  }

  private static String line(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }
}
