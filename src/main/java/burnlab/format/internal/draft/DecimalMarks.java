package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells decimal commas from thousands separators, and refuses a value that could be either. */
public final class DecimalMarks {
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d{1,3}([. ']\\d{3}){1,9}|\\d*),\\d+([eE][+-]?\\d+)?");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d{1,3}([, ']\\d{3}){1,9}|\\d*)\\.\\d+([eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(([ ']\\d{3}){1,9}|(,\\d{3}){2,9}|(\\.\\d{3}){2,9})");

  private final Source source;
  private boolean commas;
  private boolean points;

  public DecimalMarks(Stream<String> sample, Source source) {
    this.source = source;
    sample.forEach(this::learnFrom);
  }

  private void learnFrom(String value) {
    if (!COULD_BE_THOUSANDS.matcher(value).matches()) {
      commas |= WITH_COMMA.matcher(value).matches();
      points |= WITH_POINT.matcher(value).matches();
    }
  }

  public void addEdge(GraphDraft draft, int u, int v, Rows row, int field) throws FormatException {
    if (row.natural(field) >= 0 || (!commas && row.unscaled(field) >= 0)) {
      draft.edge(u, v, row, field);
    } else {
      draft.edge(u, v, plain(row.label(field), row.line()), row.line());
    }
  }

  /** The value with a decimal point and no grouping; unchanged if it is not such a number. */
  public String plain(String value, long line) throws FormatException {
    learnFrom(value);
    if (COULD_BE_THOUSANDS.matcher(value).matches()) {
      boolean comma = value.contains(",");
      if (!comma && !commas) {
        return value;
      }
      if (commas == points || !comma || points) {
        throw source.error(
            line,
            "The value "
                + Messages.quote(value)
                + " could have decimals or thousands. Write it with a decimal point and no grouping.");
      }
    }
    if (GROUPED.matcher(value).matches()) {
      return value.replaceAll("[., ']", "");
    }
    if (WITH_COMMA.matcher(value).matches()) {
      source.note("Commas in numbers were read as decimal commas.");
      return value.replaceAll("[. ']", "").replace(',', '.');
    }
    return WITH_POINT.matcher(value).matches() ? value.replaceAll("[, ']", "") : value;
  }
}
