package burnlab.format.model;

import java.util.List;

/**
 * The first rows of a table, from which a person can pick its columns.
 *
 * @param name of the file or sheet, as its graph is named
 * @param headerLine 0 if no line was taken for a header
 * @param ends the columns that were read as the ends, from 1; empty if it did not come to that
 */
public record TablePreview(String name, List<Line> lines, long headerLine, List<Integer> ends) {
  public record Line(long number, List<String> cells) {}
}
