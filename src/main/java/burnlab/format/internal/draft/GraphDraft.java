package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.format.model.HeapNeeds;
import burnlab.format.model.LengthsOption;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One graph while it is being read: enforces the limits, and collects what was assumed. */
public final class GraphDraft {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private static final int BYTES_PER_LENGTH = 40;

  private final Source source;
  private Format format;
  private final GraphBuilder builder = new GraphBuilder();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<String> lengthChoices = List.of();
  private String name;
  private @Nullable BigDecimal fileScale;
  private @Nullable Positions positions;
  private @Nullable DecimalMarks marks;
  private long listed;
  private long measured;
  private long loops;
  private long declaredEdges = -1;
  private String lengthsName = LengthsOption.UNNAMED;
  private String valuesInWords = "edge values";
  private boolean surelyLengths;
  private boolean takesColumns;
  private boolean takesLabels;
  private boolean directed;
  private boolean mirrored;
  private @Nullable Boolean valuesUsed;

  public GraphDraft(Source source, Format format) {
    this.source = source;
    this.format = format;
    this.name = source.name();
  }

  /** Names the graph as one of several in its file. */
  public void startsAt(long line) {
    name = source.name() + " #" + line;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public void format(Format recognised) {
    format = recognised;
  }

  public void directed() {
    directed = true;
  }

  /** Says that the format lists each edge at both its ends, so that merging them is no news. */
  public void mirrored() {
    mirrored = true;
  }

  public void lengthChoices(List<String> choices) {
    lengthChoices = choices;
  }

  public void positions(Positions ofVertices) {
    positions = ofVertices;
  }

  /** Says which column or attribute gives the lengths. */
  public void lengthsFrom(String column) {
    lengthsName = column;
    valuesInWords = "values of " + Messages.quote(column);
    surelyLengths |= ColumnNames.isSurelyALength(column);
  }

  public void lengthsFromColumn(int number) {
    lengthsName = "column " + number;
    valuesInWords = "values in column " + number;
  }

  /** Says that the format defines its edge values as lengths. */
  public void valuesAreLengths() {
    surelyLengths = true;
  }

  /** Says that the reader heeds the options {@code ends} and {@code header}. */
  public void takesColumns() {
    takesColumns = true;
  }

  /** Says that the option {@code labels} is heeded. */
  public void takesLabels() {
    takesLabels = true;
  }

  /** The ends of all edges so far but loops, each as often as it was listed. */
  public void forEachEnd(IntConsumer action) {
    builder.renumber(
        id -> {
          action.accept(id);
          return id;
        });
  }

  /** The scale that an exported file carries. */
  public void fileScale(String text, long line) throws FormatException {
    try {
      fileScale = Numbers.parseScale(text);
    } catch (IllegalArgumentException bad) {
      throw source.error(line, String.valueOf(bad.getMessage()));
    }
  }

  public int checkVertices(long count, long line) throws FormatException {
    if (count > source.limits().vertices()) {
      throw source.error(
          line,
          "The graph has "
              + count
              + " vertices, more than the limit of "
              + source.limits().vertices()
              + ".");
    }
    return (int) count;
  }

  /** The file's own count of edges, to be compared with its body. */
  public void declareEdges(long count, long line) throws FormatException {
    checkEdges(count, line);
    declaredEdges = count;
  }

  public void checkEdges(long count, long line) throws FormatException {
    if (count > source.limits().edges()) {
      throw source.error(
          line, "The graph has more edges than the limit of " + source.limits().edges() + ".");
    }
  }

  public long listedEdges() {
    return listed;
  }

  public void edge(int u, int v, long line) throws FormatException {
    count(u, v, line);
    builder.addEdge(u, v);
  }

  public void edge(int u, int v, Rows row, int lengthField) throws FormatException {
    long unscaled = row.unscaled(lengthField);
    if (unscaled < 0) {
      String text = row.text(lengthField);
      edge(u, v, text.contains(",") ? marks().plain(text, row.line()) : text, row.line());
    } else {
      measured++;
      count(u, v, row.line());
      builder.addEdge(u, v, unscaled, row.decimals(lengthField));
    }
  }

  private DecimalMarks marks() {
    if (marks == null) {
      marks = new DecimalMarks(Stream.empty(), source);
    }
    return marks;
  }

  /** An edge whose field, if the row has it, is the length unless lengths are ignored. */
  public void edgeWithValue(int u, int v, Rows row, int field, String values)
      throws FormatException {
    if (field < row.count() && usesValues(values, true)) {
      edge(u, v, row, field);
    } else {
      edge(u, v, row.line());
    }
  }

  /** An edge whose length is as written, or 1 if that is empty. */
  public void edge(int u, int v, String length, long line) throws FormatException {
    if (length.isEmpty()) {
      edge(u, v, line);
      return;
    }
    BigDecimal value = Numbers.parse(length);
    if (value == null || value.signum() < 0) {
      throw source.error(
          line,
          "The length "
              + Messages.quote(length)
              + (value == null ? " is not a number" : " is negative")
              + ". To read the graph without lengths, set lengths=ignore.");
    }
    measured++;
    count(u, v, line);
    try {
      builder.addEdge(u, v, value);
    } catch (IllegalArgumentException tooPrecise) {
      throw source.error(line, String.valueOf(tooPrecise.getMessage()));
    }
  }

  private void count(int u, int v, long line) throws FormatException {
    loops += u == v ? 1 : 0;
    checkEdges(++listed, line);
    if (measured > 0 && listed * (HeapNeeds.BYTES_PER_EDGE + BYTES_PER_LENGTH) > HEAP) {
      throw outOfHeap(source, line);
    }
  }

  public static FormatException outOfHeap(Source source, long line) {
    return source.error(
        line,
        "The graph is too large for the memory limit of "
            + (HEAP >> 20)
            + " MB. Start Java with a larger -Xmx.");
  }

  /** Decides about a format's one unnamed value on each edge, and says so once. */
  public boolean usesValues(String values, boolean byDefault) throws FormatException {
    if (valuesUsed != null) {
      return valuesUsed;
    }
    String asked = source.lengths().name();
    if (asked != null
        && !Set.of("weight", "value", "length", "3").contains(asked.toLowerCase(Locale.ROOT))) {
      throw source.error(
          0,
          "There is no column or attribute "
              + Messages.quote(asked)
              + ". Set lengths=use to take the "
              + values
              + ".");
    }
    boolean used = source.lengths().demanded() || (byDefault && !source.lengths().ignored());
    note(
        "The "
            + values
            + (used
                ? " became the lengths."
                : " were ignored; lengths=use makes them the lengths."));
    valuesUsed = used;
    valuesInWords = values;
    lengthChoices = List.of(LengthsOption.UNNAMED);
    return used;
  }

  public void compareVertices(long declared, int found) {
    if (declared != found) {
      warn("The file declares " + Messages.vertices(declared) + " but names " + found + ".");
    }
  }

  public void renumber(IntUnaryOperator oneToOne) {
    builder.renumber(oneToOne);
  }

  public void emit(Labels labels) throws FormatException {
    source.emit(finish(labels));
  }

  public ImportedGraph finish(Labels labels) throws FormatException {
    if (labels.size() == 0) {
      throw source.error(0, "The graph is empty: it has no vertices.");
    }
    if (measured == 0 && listed > 0 && source.lengths().demanded()) {
      String asked = source.lengths().name();
      if (asked != null) {
        throw source.error(
            0,
            "There is no column or attribute "
                + Messages.quote(asked)
                + ": the edges carry no values.");
      }
      note("The edges carry no values, so every length is 1.");
    }
    refuseUnheededOptions();
    applyScale();
    Graph graph = builder.build(labels);
    Coordinates coordinates = positions == null ? null : positions.of(labels.size());
    if (coordinates != null) {
      graph = graph.withCoordinates(coordinates);
      note("Pictures use the positions given in the file.");
    }
    if (directed) {
      note("The direction of edges was ignored.");
    }
    if (!mirrored || loops > 0 || listed != 2L * graph.edgeCount()) {
      notes.addAll(builder.notes());
    }
    notes.addAll(0, source.notes());
    warnings.addAll(source.warnings());
    if (measured > 0 && measured < listed) {
      warn(
          (listed - measured)
              + " of "
              + Messages.edges(listed)
              + " had no value and got length 1.");
    }
    checkDeclaredEdges(graph);
    if (listed > 1
        && (loops == listed
            || (format.guessed() && !mirrored && loops > 2 && 2 * loops > listed))) {
      warn(
          loops
              + " of "
              + Messages.edges(listed)
              + " join a vertex to itself. If other columns hold the ends, set ends=A,B.");
    }
    boolean unit = LengthChecks.allOne(graph);
    if (!unit
        && !surelyLengths
        && !source.lengths().demanded()
        && source.options().scale() == null
        && fileScale == null) {
      warn(LengthChecks.strengthWarning(graph, valuesInWords));
    }
    return new ImportedGraph(
        name,
        graph,
        format.id(),
        notes,
        warnings,
        lengthChoices,
        unit ? LengthsOption.UNIT : lengthsName);
  }

  private void refuseUnheededOptions() throws FormatException {
    if (source.columnsChosen() && !takesColumns) {
      throw source.error(
          0,
          "The options ends and header are for edge tables, but this was read as: "
              + format.title()
              + ". Leave them out, or set format=csv.");
    }
    if (!source.options().labels().isEmpty() && !takesLabels) {
      throw noSuchAttribute(source, List.of());
    }
  }

  public static FormatException noSuchAttribute(Source source, Collection<String> choices) {
    return source.error(
        0,
        "No node has the attribute "
            + Messages.quote(source.options().labels())
            + " to take labels from."
            + (choices.isEmpty() ? "" : " The choices are " + String.join(", ", choices) + "."));
  }

  private void applyScale() {
    BigDecimal scale = source.options().scale();
    if (scale == null && !source.lengths().ignored()) {
      scale = fileScale;
    }
    if (scale != null && scale.compareTo(BigDecimal.ONE) != 0) {
      builder.scale(scale);
      note("Fire travels a distance of " + scale.toPlainString() + " in one step.");
    }
  }

  /** Files count either their rows or their distinct edges. */
  private void checkDeclaredEdges(Graph graph) {
    if (declaredEdges < 0 || declaredEdges == listed || declaredEdges == graph.edgeCount()) {
      return;
    }
    warn(
        "The file declares "
            + Messages.edges(declaredEdges)
            + " but lists "
            + listed
            + (listed < declaredEdges ? ". It may be truncated." : "."));
  }
}
