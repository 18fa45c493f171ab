package burnlab.format.internal.table;

import burnlab.format.internal.input.Numbers;
import java.util.HashSet;
import java.util.Set;

/** Whether a first column that never repeats holds edge numbers, or vertices as in a path. */
enum RowNumbers {
  NO,
  PERHAPS,
  YES;

  static RowNumbers in(Sample edges) {
    if (edges.size() < 2 || edges.narrowest() < 3) {
      return NO;
    } else if (!edges.countsRows(0)) {
      return idsInAnyOrder(edges);
    } else if (!edges.mostlyNumeric(1)) {
      return edges.mostlyNumeric(2) ? NO : YES;
    } else if (!edges.all(1, Numbers::isInteger) || !edges.all(2, Numbers::isInteger)) {
      return NO;
    }
    double overlap = edges.overlap(1, 2);
    if (edges.narrowest() > 3 && edges.numeric(3) && !edges.timeStamps(3)) {
      boolean path =
          edges.rows().stream()
              .allMatch(row -> Numbers.natural(row.get(1)) == Numbers.natural(row.get(0)) + 1);
      return path && overlap < 0.5 ? PERHAPS : YES;
    } else if (edges.widest() > 3 || loopsAndRepeats(edges, 1) > 0) {
      return NO;
    }
    // Whole lengths would soon repeat a pair; edge numbers, taken as vertices, soon make a loop.
    int faults = loopsAndRepeats(edges, 0);
    if ((edges.size() > 2 && 2 * faults > edges.size())
        || (edges.size() > 7 && faults > 0 && overlap > 0.5)) {
      return YES;
    }
    return edges.size() > 3 && (!edges.distinct(1) || (overlap > 0.5 && edges.distinct(2)))
        ? PERHAPS
        : NO;
  }

  /** Rows of id, u, v and length, whose ids have gaps, are shuffled or are spelled like "e12". */
  private static RowNumbers idsInAnyOrder(Sample edges) {
    if (edges.narrowest() != 4
        || edges.widest() != 4
        || !edges.distinct(0)
        || !edges.all(0, id -> id.matches("[\\p{L}_]*\\d+"))
        || edges.numeric(1) != edges.all(2, Numbers::isInteger)
        || !edges.numeric(3)
        || edges.timeStamps(3)) {
      return NO;
    }
    double asVertices = edges.overlap(0, 1);
    double asIds = edges.overlap(1, 2);
    if (asIds > 2 * asVertices && 10 * loopsAndRepeats(edges, 1) < edges.size()) {
      return YES;
    }
    return asIds >= asVertices ? PERHAPS : NO;
  }

  private static int loopsAndRepeats(Sample edges, int column) {
    Set<Set<String>> seen = new HashSet<>();
    int count = 0;
    for (Row row : edges.rows()) {
      String u = row.get(column);
      String v = row.get(column + 1);
      count += u.equals(v) || !seen.add(Set.of(u, v)) ? 1 : 0;
    }
    return count;
  }
}
