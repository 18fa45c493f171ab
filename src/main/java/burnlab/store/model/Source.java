package burnlab.store.model;

import java.util.List;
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
  public record Options(String format, String lengths, String scale) {
    public static final Options DEFAULTS = new Options("", "", "");
  }

  /** What was understood. Stored as JSON under these names. */
  public record Details(
      String format,
      Options options,
      List<String> notes,
      List<String> warnings,
      List<String> lengthChoices,
      List<Edge> firstEdges) {}

  /** An edge by its labels, with its length in the file's unit. */
  public record Edge(String from, String to, String length) {}
}
