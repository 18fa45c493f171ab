package burnlab.format.internal.input;

import burnlab.format.FormatException;
import burnlab.format.ImportOptions;
import burnlab.format.ImportedGraph;
import burnlab.format.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file or archive entry being read: its name, its options, and where its graphs go. */
public final class Source {
  /** The archive or workbook around a source. */
  public interface Container {
    /** Reads the table and returns true, if it lists the vertices of another part's graph. */
    boolean takesAsVertices(InputStream text, Head head, char separator, Source part)
        throws IOException;
  }

  private final String name;
  private final LengthsOption lengths;
  private final String place;
  private final ImportOptions options;
  private final @Nullable Format chosenFormat;
  private final Limits limits;
  private final Consumer<ImportedGraph> sink;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Container container;
  private @Nullable Graph6Shortcut shortcut;
  private boolean emitted;
  private boolean guessed = true;

  /** The name is for graphs; the place is for messages, and also names the archive. */
  public Source(
      String name,
      String place,
      ImportOptions options,
      @Nullable Format chosenFormat,
      Limits limits,
      Consumer<ImportedGraph> sink) {
    this.name = name;
    this.place = place;
    this.chosenFormat = chosenFormat;
    this.options = options;
    this.lengths = new LengthsOption(options.lengths());
    this.limits = limits;
    this.sink = sink;
  }

  public String name() {
    return name;
  }

  public boolean hasExtension(String extension) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("\\.(gz|bz2|xz)$", "")
        .endsWith("." + extension);
  }

  public String place() {
    return place;
  }

  public ImportOptions options() {
    return options;
  }

  public LengthsOption lengths() {
    return lengths;
  }

  public Limits limits() {
    return limits;
  }

  /** The format that the user asked for, if any. */
  public @Nullable Format chosenFormat() {
    return chosenFormat;
  }

  /** This source, for a container whose graphs carry its format in place of their own. */
  public Source reportedAs(Format format) {
    return new Source(
        name,
        place,
        options,
        chosenFormat,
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
  public Source part(
      String partName, String partPlace, Container of, Consumer<ImportedGraph> partSink) {
    Source part = new Source(partName, partPlace, options, chosenFormat, limits, partSink);
    part.container = of;
    return part;
  }

  public @Nullable Container container() {
    return container;
  }

  /** Sends small graph6 lines this way, unless an option could change their graphs. */
  public void offer(Graph6Shortcut taker) {
    boolean asWritten = options.equals(ImportOptions.parse(options.format(), null, null));
    shortcut = asWritten ? taker : null;
  }

  public @Nullable Graph6Shortcut shortcut() {
    return shortcut;
  }

  public void recognisedByMarker() {
    guessed = false;
  }

  /** Whether only the shape of its rows suggests that this source is a graph. */
  public boolean guessed() {
    return guessed;
  }

  /** A note for every graph of this source. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public void emit(ImportedGraph graph) {
    emitted = true;
    sink.accept(graph);
  }

  public boolean emitted() {
    return emitted;
  }

  public Set<String> notes() {
    return notes;
  }

  public Set<String> warnings() {
    return warnings;
  }

  /** A refusal; line 0 stands for the file as a whole. */
  public FormatException error(long line, String cause) {
    return new FormatException(place(line) + cause);
  }

  public FormatException notAGraph(long line, String cause) {
    return new NotAGraphException(place(line) + cause);
  }

  public void checkDepth(int depth, long line) throws FormatException {
    if (depth > limits.nestingDepth()) {
      throw error(line, "The nesting is deeper than the limit of " + limits.nestingDepth() + ".");
    }
  }

  public String checkLabel(String label, long line) throws FormatException {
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
