package burnlab.format;

import burnlab.format.internal.export.Exports;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that is safe to open in a spreadsheet. Text that would be taken for a formula gets an
 * apostrophe in front, while a {@link Number} stays a number, also a negative one.
 */
public final class SpreadsheetCsv implements Closeable {
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@\uff1d\uff0b\uff0d\uff20]");

  private final CSVPrinter printer;

  public SpreadsheetCsv(Appendable out) throws IOException {
    printer = new CSVPrinter(out, CSVFormat.RFC4180);
  }

  /** Writes UTF-8. */
  public SpreadsheetCsv(OutputStream out) throws IOException {
    this(Exports.writer(out));
  }

  /** Writes one row; null is an empty cell. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (Object cell : cells) {
      printer.print(cell == null ? null : text(cell));
    }
    printer.println();
  }

  private static String text(Object cell) {
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if (cell instanceof Double real && Double.isFinite(real)) {
      return BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
    }
    String text = cell.toString();
    return !(cell instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Flushes, and leaves the underlying stream open. */
  @Override
  public void close() throws IOException {
    printer.flush();
  }
}
