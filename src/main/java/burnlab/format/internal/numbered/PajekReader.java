package burnlab.format.internal.numbered;

import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.draft.NodeNames;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.draft.Positions;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Pajek networks and projects: edges, arcs, lists and matrices, with one mode or two. */
public final class PajekReader {
  public static final Format FORMAT =
      Format.of("pajek", "Pajek", (text, head, source) -> read(text, source), "net")
          .recognisedBy((head, source) -> recognises(head));

  private static final Pattern START =
      Pattern.compile("(?i)\\*\\s*(network\\b|vertices(\\s+\\d|$)).*");
  private static final String VALUES = "edge values";
  private static final Set<String> BODIES =
      Set.of("edges", "arcs", "edgeslist", "arcslist", "matrix");

  private final Source source;
  private final Rows rows;
  private final GraphDraft draft;
  private final NumberedVertices vertices;
  private final long firstMode;
  private final NodeNames naming;
  private final Map<String, String> names = new HashMap<>();
  // Indexed by the vertex's number, which may start at 0 or 1.
  private final Positions positions = new Positions();

  private boolean more;

  private PajekReader(Rows rows, Source source) throws IOException {
    this.source = source;
    this.rows = rows;
    this.draft = new GraphDraft(source, FORMAT);
    this.naming = new NodeNames(source);
    draft.takesLabels();
    int field = rows.text(0).equals("*") ? 2 : 1;
    NumberedVertices declared =
        rows.isEmpty(field)
            ? null
            : new NumberedVertices(rows, rows.whole(field, "the number of vertices"), draft);
    this.firstMode = Math.max(0, rows.natural(field + 1));
    if (declared != null && firstMode > declared.count()) {
      throw rows.error("The first mode has more vertices than the whole network.");
    }
    while (nextInSection()) {
      int number =
          draft.checkVertices(
              declared == null ? rows.whole(0, "a vertex number") : declared.id(rows, 0) + 1,
              rows.line());
      String id = Integer.toString(number);
      names.put(id, naming.choose(id, rows.label(1), Map.of("label", rows.label(1)), rows.line()));
      positions.set(number, Numbers.coordinate(rows.text(2)), -Numbers.coordinate(rows.text(3)));
    }
    if (declared == null && names.isEmpty()) {
      throw rows.error("*Vertices needs the number of vertices, or a line for each.");
    }
    this.vertices = declared != null ? declared : new NumberedVertices(rows, names.size(), draft);
  }

  private static boolean recognises(Head head) {
    return head.dataLines().stream().limit(20).anyMatch(line -> START.matcher(line).matches());
  }

  private static void read(InputStream in, Source source) throws IOException {
    Rows rows = new Rows(in, source, Rows.SPACES);
    GraphSequence series = new GraphSequence(source);
    // In a project, partitions and vectors have *Vertices lines too.
    boolean inNetwork = true;
    for (boolean more = rows.nextData(); more; ) {
      String section = section(rows);
      if (section.equals("vertices") && inNetwork) {
        long line = rows.line();
        PajekReader network = new PajekReader(rows, source);
        series.add(network.readNetwork(), line);
        more = network.more;
      } else if (BODIES.contains(section)) {
        throw rows.error("Edges must come after the *Vertices of a network.");
      } else {
        inNetwork =
            section.equals("network")
                || (inNetwork
                    && !section.matches("partition|vector|permutation|cluster|hierarchy"));
        more = rows.nextData();
      }
    }
    series.finish();
  }

  private static String section(Rows rows) {
    if (rows.natural(0) >= 0 || !rows.wholeLine().stripLeading().startsWith("*")) {
      return "";
    }
    return (rows.text(0).equals("*") ? rows.text(1) : rows.text(0).substring(1))
        .toLowerCase(Locale.ROOT)
        .replaceFirst(":.*", "");
  }

  private ImportedGraph readNetwork() throws IOException {
    if (!more) {
      draft.warn("The file has no *Edges or *Arcs section. It may be truncated.");
    }
    while (more && BODIES.contains(section(rows))) {
      String section = section(rows);
      if (section.equals("matrix")) {
        readMatrix();
      } else {
        readEdges(section.startsWith("arcs"), section.endsWith("list"));
      }
    }
    if (more
        && !section(rows)
            .matches("network|vertices|partition|vector|permutation|cluster|hierarchy")) {
      throw rows.error("The section " + Messages.quote(rows.text(0)) + " is not supported.");
    }
    if (firstMode > 0) {
      draft.note("The network has two modes; the vertices of both are in the graph.");
    }
    Labels numbers = vertices.settle();
    int first = numbers.indexOf("0") == 0 ? 0 : 1;
    if (numbers.size() > 0
        && Numbers.natural(numbers.get(numbers.size() - 1)) < first + numbers.size()) {
      draft.positions(positions.from(first));
    }
    return draft.finish(
        names.isEmpty() && source.options().labels().isEmpty()
            ? numbers
            : naming.labels(
                numbers,
                vertex -> names.getOrDefault(numbers.get(vertex), ""),
                draft::note,
                draft::warn));
  }

  private boolean nextInSection() throws IOException {
    more = rows.nextData();
    return more && section(rows).isEmpty();
  }

  private void readEdges(boolean directed, boolean lists) throws IOException {
    long declared = rows.natural(1);
    long before = draft.listedEdges();
    while (nextInSection()) {
      if (directed) {
        draft.directed();
      }
      int first = rows.natural(0) < 0 && rows.text(0).endsWith(":") ? 1 : 0; // A relation's number.
      int from = vertices.id(rows, first);
      if (lists) {
        for (int field = first + 1; field < rows.count(); field++) {
          // A minus sign marks a line of value -1.
          long negated =
              rows.natural(field) < 0
                  ? Numbers.natural(rows.text(field).replaceFirst("^-", ""))
                  : -1;
          draft.edge(
              from,
              negated >= 0 ? vertices.id(negated, rows) : vertices.id(rows, field),
              rows.line());
        }
      } else {
        // Drawing options, such as "c Blue", may follow with or without a value.
        boolean valued =
            rows.count() > first + 2
                && !rows.text(first + 2).matches("[a-z]\\w{0,3}(?<!nan|inf)|\\[.*");
        draft.edgeWithValue(
            from, vertices.id(rows, first + 1), rows, valued ? first + 2 : rows.count(), VALUES);
      }
    }
    long listed = draft.listedEdges() - before;
    if (!lists && declared > listed) {
      draft.warn(
          "A section declares "
              + Messages.edges(declared)
              + " but lists "
              + listed
              + ". It may be truncated.");
    }
  }

  /**
   * A row may run over several lines. With two modes, rows are the first and columns the second.
   */
  private void readMatrix() throws IOException {
    long height = firstMode > 0 ? firstMode : vertices.count();
    long width = vertices.count() - firstMode;
    long cell = 0;
    long line = rows.line();
    while (nextInSection()) {
      for (int field = 0; field < rows.count(); field++, cell++) {
        BigDecimal value =
            rows.natural(field) == 0 ? BigDecimal.ZERO : Numbers.parse(rows.text(field));
        if (value == null || cell == height * width) {
          throw rows.error(
              value == null
                  ? "The cell " + Messages.quote(rows.text(field)) + " is not a number."
                  : "The matrix has more than " + height + " by " + width + " values.");
        }
        if (value.signum() != 0) {
          draft.edgeWithValue(
              vertices.id(cell / width + 1, rows),
              vertices.id(firstMode + cell % width + 1, rows),
              rows,
              field,
              VALUES);
        }
      }
    }
    if (cell < height * width) {
      throw source.error(
          line,
          "The matrix has "
              + cell
              + " values, not "
              + height
              + " by "
              + width
              + ". The file may be truncated.");
    }
  }
}
