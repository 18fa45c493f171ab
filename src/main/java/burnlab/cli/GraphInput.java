package burnlab.cli;

import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.ImportedGraph;
import burnlab.store.model.Source;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The graph file that a command reads, and how to read it. */
final class GraphInput {
  static final String STANDARD_INPUT = "-";

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A graph file, or - for standard input.")
  String file;

  @Option(names = "--format", paramLabel = "ID", description = "The format, if not recognised.")
  String format = "auto";

  @Option(
      names = "--lengths",
      paramLabel = "HOW",
      description = "auto, use, ignore, or the column or attribute that holds edge lengths.")
  String lengths = "auto";

  @Option(names = "--scale", paramLabel = "D", description = "How far fire travels in one step.")
  String scale = "";

  @Option(
      names = "--ends",
      paramLabel = "A,B",
      description = "The columns that hold an edge's ends, by name or by number from 1.")
  String ends = "";

  @Option(
      names = "--header",
      paramLabel = "LINE",
      description = "The line that names a table's columns, or none.")
  String header = "";

  @Option(
      names = "--labels",
      paramLabel = "ATTRIBUTE",
      description = "The node attribute that holds the vertices' names.")
  String labels = "";

  @Option(
      names = "--component",
      paramLabel = "largest",
      description = "Keep only the largest component.")
  String component = "";

  @Mixin LimitFlags limits;

  /** Whoever read the output, such as {@code head}, has had enough. */
  private static final class OutputClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Hands over each graph as it arrives. What was printed is flushed before waiting for more. */
  void forEach(PrintWriter out, Consumer<ImportedGraph> action) throws IOException {
    forEach(out, UnaryOperator.identity(), action);
  }

  /** The same, reading the file through a filter. */
  void forEach(PrintWriter out, UnaryOperator<InputStream> filter, Consumer<ImportedGraph> action)
      throws IOException {
    ImportOptions options =
        ImportOptions.parse(
            new Source.Options(format, lengths, scale, ends, header, labels, component).byName());
    String name =
        file.equals(STANDARD_INPUT) ? "stdin" : String.valueOf(Path.of(file).getFileName());
    try (InputStream in = flushing(filter.apply(open(file)), out)) {
      GraphFiles.read(in, name, options, limits.limits(), action);
    } catch (OutputClosed enough) {
      // Stopping quietly is what a pipeline expects.
    } finally {
      out.flush();
    }
  }

  static InputStream open(String file) throws IOException {
    if (Files.isDirectory(Path.of(file))) {
      throw new IOException(file + " is a folder. Name a file, or an archive of the folder.");
    }
    return file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(Path.of(file));
  }

  private static InputStream flushing(InputStream source, PrintWriter out) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (out.checkError()) {
          throw new OutputClosed();
        }
        return super.read(bytes, offset, length);
      }
    };
  }
}
