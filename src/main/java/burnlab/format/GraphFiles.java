package burnlab.format;

import burnlab.format.internal.detect.Formats;
import burnlab.format.internal.unpack.Importer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads graph files of any supported format, also inside compressed files and archives. */
public final class GraphFiles {
  /** A value for the {@code format} option, and its name for people. */
  public record FormatChoice(String id, String title) {}

  private GraphFiles() {}

  /**
   * Hands each graph to {@code each} as soon as it has been read, and leaves the stream open.
   *
   * @throws FormatException if the input holds no graph, is malformed or passes a limit
   */
  public static void read(
      InputStream in,
      String fileName,
      ImportOptions options,
      Limits limits,
      Consumer<ImportedGraph> each)
      throws IOException {
    Importer.read(in, fileName, options, limits, each, null);
  }

  public static void read(
      Path file, ImportOptions options, Limits limits, Consumer<ImportedGraph> each)
      throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      read(in, String.valueOf(file.getFileName()), options, limits, each);
    }
  }

  /** Reads a file of exactly one graph, with the default options and limits. */
  public static ImportedGraph readOne(Path file) throws IOException {
    List<ImportedGraph> graphs = new ArrayList<>();
    read(file, ImportOptions.DEFAULTS, Limits.defaults(), graphs::add);
    if (graphs.size() > 1) {
      throw new FormatException(
          file.getFileName() + ": The file holds " + graphs.size() + " graphs, not one.");
    }
    return graphs.get(0);
  }

  /** The formats that can be asked for in place of {@code auto}. */
  public static List<FormatChoice> formats() {
    return Formats.ALL.stream().map(f -> new FormatChoice(f.id(), f.title())).toList();
  }
}
