package burnlab.format.internal.table;

import burnlab.format.internal.input.Numbers;
import java.util.List;

/** A row from the start of a table, kept as text while the table's layout is worked out. */
record Row(long line, List<String> fields) {
  int width() {
    return fields.size();
  }

  /** The field, or the empty string where the row has none. */
  String get(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  boolean allNumbers() {
    return fields.stream().allMatch(Numbers::looksNumeric);
  }

  boolean allNaturals() {
    return fields.stream().allMatch(field -> Numbers.natural(field) >= 0);
  }

  boolean noNumbers() {
    return fields.stream().noneMatch(Numbers::looksNumeric);
  }
}
