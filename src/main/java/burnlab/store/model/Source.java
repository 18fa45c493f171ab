package burnlab.store.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a graph arrived.
 *
 * @param seq 0 until stored
 * @param file the upload it was read from, if any
 * @param parentGraphId the graph it is a gadget of, if any
 */
public record Source(
    long seq, @Nullable File file, @Nullable String parentGraphId, Details details) {

  /** The graph is number {@code member}, from 0, of those in this file. */
  public record File(String name, String contentId, int member) {}

  /** The import options as given; blank means the default. */
  public record Options(
      String format,
      String lengths,
      String scale,
      String ends,
      String header,
      String labels,
      String component) {
    public static final Options DEFAULTS = of(Map.of());

    /** What 0.1.0 stored lacks the last four. */
    public Options {
      ends = Objects.requireNonNullElse(ends, "");
      header = Objects.requireNonNullElse(header, "");
      labels = Objects.requireNonNullElse(labels, "");
      component = Objects.requireNonNullElse(component, "");
    }

    public static Options of(Map<String, String> byName) {
      UnaryOperator<String> value = name -> byName.getOrDefault(name, "").strip();
      return new Options(
          value.apply("format"),
          value.apply("lengths"),
          value.apply("scale"),
          value.apply("ends"),
          value.apply("header"),
          value.apply("labels"),
          value.apply("component"));
    }

    /** In the order of their names. */
    public Map<String, String> byName() {
      return new TreeMap<>(
          Map.of(
              "format",
              format,
              "lengths",
              lengths,
              "scale",
              scale,
              "ends",
              ends,
              "header",
              header,
              "labels",
              labels,
              "component",
              component));
    }

    public Options with(String name, String value) {
      Map<String, String> changed = byName();
      changed.put(name, value);
      return of(changed);
    }
  }

  /**
   * What was understood. Stored as JSON under these names; 0.1.0 stored only the first six.
   *
   * @param name of the graph within its file
   * @param table the first rows, if the file is a table
   */
  public record Details(
      String format,
      Options options,
      List<String> notes,
      List<String> warnings,
      List<String> lengthChoices,
      List<Edge> firstEdges,
      @Nullable String name,
      @Nullable Lengths lengths,
      @Nullable Table table) {}

  /**
   * The lengths and the scale in use.
   *
   * @param from the column or attribute, or {@code unit}
   * @param fittingScale blank unless the scale does not suit the lengths
   */
  public record Lengths(String from, String scale, String fittingScale) {}

  /**
   * The first rows of a table.
   *
   * @param headerLine 0 if no line was taken for a header
   * @param ends the columns that were read as the ends, from 1; or none
   */
  public record Table(List<Line> lines, long headerLine, List<Integer> ends) {}

  public record Line(long number, List<String> cells) {}

  /** An edge by its labels, with its length in the file's unit. */
  public record Edge(String from, String to, String length) {}
}
