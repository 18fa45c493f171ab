package burnlab.format;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file or archive entry being read: its name, its options, and where its graphs go. */
final class Source {
  private final String name;
  private final String place;
  private final ImportOptions options;
  private final @Nullable Format chosenFormat;
  private final Limits limits;
  private final Consumer<ImportedGraph> sink;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Bundle bundle;
  private boolean emitted;

  /** The name is for graphs; the place is for messages, and also names the archive. */
  Source(
      String name,
      String place,
      ImportOptions options,
      Limits limits,
      Consumer<ImportedGraph> sink) {
    this.name = name;
    this.place = place;
    // A workbook is a container, whose sheets are still recognised from their content.
    boolean auto =
        options.format().equals(ImportOptions.AUTO) || options.format().equals(Format.XLSX.id());
    this.chosenFormat = auto ? null : Format.named(options.format());
    this.options = options;
    this.limits = limits;
    this.sink = sink;
  }

  String name() {
    return name;
  }

  boolean hasExtension(String extension) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("\\.(gz|bz2|xz)$", "")
        .endsWith("." + extension);
  }

  String place() {
    return place;
  }

  ImportOptions options() {
    return options;
  }

  Limits limits() {
    return limits;
  }

  /** The format that the user asked for, if any. */
  @Nullable Format chosenFormat() {
    return chosenFormat;
  }

  /** This source, for a container whose graphs carry its format in place of their own. */
  Source reportedAs(Format format) {
    return new Source(
        name,
        place,
        options,
        limits,
        graph ->
            emit(
                new ImportedGraph(
                    graph.name(),
                    graph.graph(),
                    format.id(),
                    graph.notes(),
                    graph.warnings(),
                    graph.lengthChoices())));
  }

  /** A file of this archive or a sheet of this workbook. */
  Source part(String partName, String partPlace, Bundle of, Consumer<ImportedGraph> partSink) {
    Source part = new Source(partName, partPlace, options, limits, partSink);
    part.bundle = of;
    return part;
  }

  @Nullable Bundle bundle() {
    return bundle;
  }

  /** A note for every graph of this source. */
  void note(String sentence) {
    notes.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void emit(ImportedGraph graph) {
    emitted = true;
    sink.accept(graph);
  }

  boolean emitted() {
    return emitted;
  }

  Set<String> notes() {
    return notes;
  }

  Set<String> warnings() {
    return warnings;
  }

  /** A refusal; line 0 stands for the file as a whole. */
  FormatException error(long line, String cause) {
    return new FormatException(place(line) + cause);
  }

  FormatException notAGraph(long line, String cause) {
    return new NotAGraphException(place(line) + cause);
  }

  void checkDepth(int depth, long line) throws FormatException {
    if (depth > limits.nestingDepth()) {
      throw error(line, "The nesting is deeper than the limit of " + limits.nestingDepth() + ".");
    }
  }

  String checkLabel(String label, long line) throws FormatException {
    if (label.length() > limits.labelLength()) {
      throw error(
          line,
          "The label "
              + Messages.quote(label)
              + " is longer than the limit of "
              + limits.labelLength()
              + " characters.");
    }
    return label;
  }

  private String place(long line) {
    return place + (line > 0 ? ", line " + line : "") + ": ";
  }
}
