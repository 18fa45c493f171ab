package burnlab.format.internal.input;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.Limits;
import burnlab.format.model.Graph6Shortcut;
import burnlab.format.model.LengthsOption;
import burnlab.format.model.ReadOptions;
import burnlab.format.model.TablePreview;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file or archive entry being read: its name, its options, and where its graphs go. */
public final class Source {
  /** The archive or workbook around a source. */
  public interface Container {
    /** Reads the part and returns true, if it only describes the vertices of another part. */
    boolean takesAsVertexData(InputStream text, Head head, Source part) throws IOException;
  }

  private final String name;
  private final LengthsOption lengths;
  private final String place;
  private final ReadOptions options;
  private final @Nullable Format chosenFormat;
  private final Limits limits;
  private final Consumer<ImportedGraph> sink;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Container container;
  private @Nullable Graph6Shortcut shortcut;
  private @Nullable Consumer<TablePreview> previews;
  private long linesBefore;
  private boolean emitted;
  private boolean guessed = true;

  /** The name is for graphs; the place is for messages, and also names the archive. */
  public Source(
      String name,
      String place,
      ReadOptions options,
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

  public ReadOptions options() {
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
    return child(name, place, graph -> emit(new Amendment(graph).format(format).build()));
  }

  /** The lines from this one on, as a text of their own in the given format. */
  public Source block(long firstLine, Format format, Consumer<ImportedGraph> blockSink) {
    Source block = new Source(name, place, options, format, limits, blockSink);
    block.linesBefore = firstLine - 1;
    block.notes.addAll(notes);
    return block;
  }

  private Source child(String childName, String childPlace, Consumer<ImportedGraph> childSink) {
    Source child = new Source(childName, childPlace, options, chosenFormat, limits, childSink);
    child.previews = previews;
    return child;
  }

  public void sendPreviewsTo(@Nullable Consumer<TablePreview> viewer) {
    previews = viewer;
  }

  public void preview(Supplier<TablePreview> table) {
    if (previews != null) {
      previews.accept(table.get());
    }
  }

  /** Whether the user has said which columns hold the ends, or which line is the header. */
  public boolean columnsChosen() {
    return !options.ends().isEmpty() || !options.header().equals("auto");
  }

  /** Whether the user has left it to the reader what the rows mean. */
  public boolean undecided() {
    return chosenFormat == null && !columnsChosen();
  }

  /** A file of this archive or a sheet of this workbook. */
  public Source part(
      String partName, String partPlace, Container of, Consumer<ImportedGraph> partSink) {
    Source part = child(partName, partPlace, partSink);
    part.container = of;
    return part;
  }

  public boolean inContainer() {
    return container != null;
  }

  /** Reads the text and returns true, if the container wants it for another part's vertices. */
  public boolean isVertexData(InputStream text, Head head) throws IOException {
    return container != null && container.takesAsVertexData(text, head, this);
  }

  /** Sends small graph6 lines this way, unless an option could change their graphs. */
  public void offer(Graph6Shortcut taker) {
    shortcut = options.asWritten() ? taker : null;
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
    return place + (line > 0 ? ", line " + (linesBefore + line) : "") + ": ";
  }
}
