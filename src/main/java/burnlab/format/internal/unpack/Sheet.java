package burnlab.format.internal.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.markup.Xml;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The cells of one worksheet, as CSV whose line numbers are the sheet's row numbers. */
final class Sheet {
  /** What a spreadsheet shows of a number; the stored digits beyond are binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 16;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;

  private final List<String> strings;
  private final List<Boolean> styleIsDate;
  private final Source source;
  private final List<String> lines = new ArrayList<>();
  private int firstColumn = MAX_COLUMNS;
  private long size;

  Sheet(List<String> strings, List<Boolean> styleIsDate, Source source) {
    this.strings = strings;
    this.styleIsDate = styleIsDate;
    this.source = source;
  }

  void addRow(Xml row) throws IOException {
    long number = Math.max(lines.size() + 1L, Numbers.natural(row.attribute("r")));
    if (number > MAX_ROWS) {
      throw source.error(0, "A sheet has more rows than a workbook can hold.");
    }
    StringBuilder line = new StringBuilder();
    int written = 0;
    int column = -1;
    for (int depth = row.depth(); row.nextChildOf(depth); ) {
      column = Math.max(column + 1, columnOf(row.attribute("r")));
      String cell = cell(row, number);
      if (!cell.isEmpty()) {
        firstColumn = Math.min(firstColumn, column);
        size += column - written + cell.length() + 8;
        if (size > MAX_BYTES) {
          throw GraphDraft.outOfHeap(source, 0);
        }
        line.append(",".repeat(column - written)).append(cell);
        written = column;
      }
    }
    lines.addAll(Collections.nCopies((int) number - 1 - lines.size(), ""));
    lines.add(line.toString());
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0;
        i < Math.min(3, reference.length())
            && reference.charAt(i) >= 'A'
            && reference.charAt(i) <= 'Z';
        i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  private String cell(Xml cell, long row) throws IOException {
    String type = cell.attribute("t");
    long style = Numbers.natural(cell.attribute("s"));
    String value = "";
    for (int depth = cell.depth(); cell.nextChildOf(depth); ) {
      switch (cell.name()) {
        case "v" -> value = cell.text();
        case "is" -> value = richText(cell);
        case "f" -> value = "#FORMULA?"; // Stays only if the formula was never calculated.
        default -> {}
      }
    }
    if (type.equals("s") && !value.isEmpty()) {
      long index = Numbers.natural(value.strip());
      if (index < 0 || index >= strings.size()) {
        throw source.error(row, "A cell refers to a text that the workbook lacks.");
      }
      value = strings.get((int) index);
    }
    BigDecimal number = type.isEmpty() || type.equals("n") ? Numbers.parse(value) : null;
    if (number == null) {
      return value.isBlank() ? "" : '"' + value.replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
    } else if (style >= 0 && style < styleIsDate.size() && styleIsDate.get((int) style)) {
      return LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString();
    }
    return Numbers.isInteger(value) ? value : Numbers.plain(number.round(SHOWN));
  }

  /** The runs of a text, without its phonetic guide. */
  static String richText(Xml xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("rPh")) {
        xml.text();
      } else if (xml.name().equals("t")) {
        text.append(xml.text());
      }
    }
    return text.toString();
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Without the empty columns to the left of the table. */
  byte[] toCsv() {
    return lines.stream()
        .map(line -> line.substring(Math.min(firstColumn, line.length())))
        .collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }
}
