package burnlab.format.internal.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.EdgeValues;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Graphs as programs print them: [(1, 2), (2, 3)], Graph[{1 &lt;-&gt; 2}], {"a": ["b"]}, edge(1,2).
 * and the typed 1-2, 2-3.
 */
public final class LiteralReader {
  public static final Format FORMAT =
      Format.of("pairs", "Pairs such as (1, 2) or 1-2, also inside a call", LiteralReader::read)
          .recognisedBy(LiteralReader::recognises);
  public static final Format DICT =
      FORMAT.variant("dict", "Dict of neighbour lists (JSON, Python, Sage)");

  private static final int EXAMINED = 20_000;
  private static final Pattern START = Pattern.compile("[(\\[{]|[\\w.]++([(\\[]| *+(=|<?-))");

  /** "(0, 0) (0, 1)" is one edge of a networkx grid, and so is "1-1 1-2". */
  private static final Pattern TWO_LABELS =
      Pattern.compile("(\\([^()]*\\)|\\w+-\\w+)[\\s,]+(\\([^()]*\\)|\\w+-\\w+)(\\s+\\{.*)?");

  /** Outside brackets, a hyphen between longer words is part of a name. */
  private static final Pattern SHORT_LABEL = Pattern.compile("\\d+|[A-Za-z]\\d*");

  private LiteralReader() {}

  private static boolean recognises(Head head, Source source) throws IOException {
    String first = head.firstDataLine();
    if (!START.matcher(first).lookingAt()
        || (TWO_LABELS.matcher(first).matches()
            && (head.dataLines().size() > 1
                || !first.matches(".*[)\\w],\\s*[(\\w].*-.*|.*\\),.*")))) {
      return false;
    }
    String text = String.join("\n", head.dataLines());
    boolean cut = text.length() > EXAMINED || !head.hasAllDataLines();
    try {
      byte[] start = text.substring(0, Math.min(EXAMINED, text.length())).getBytes(UTF_8);
      List<Term> terms = new TermParser(new ByteArrayInputStream(start), source, true).all();
      terms = cut && terms.size() > 1 ? terms.subList(0, terms.size() - 1) : terms;
      return terms.stream()
              .noneMatch(
                  term ->
                      term.kind() == Term.Kind.LINK
                          && !term.all(end -> SHORT_LABEL.matcher(end.text()).matches()))
          && graphs(terms, source, cut).stream()
              .allMatch(
                  graph ->
                      !graph.edges.isEmpty()
                          || graph.listsNeighbours
                          || (cut && !graph.vertices.isEmpty()));
    } catch (FormatException somethingElse) {
      return false;
    }
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    GraphSequence sequence = new GraphSequence(source);
    for (LiteralGraph graph : graphs(new TermParser(in, source, false).all(), source, false)) {
      sequence.add(build(graph, source), graph.edges.isEmpty() ? 0 : graph.edges.get(0).line());
    }
    sequence.finish();
  }

  /** Statements make one graph together, unless each is a whole list of edges. */
  private static List<LiteralGraph> graphs(List<Term> statements, Source source, boolean cut)
      throws FormatException {
    LiteralGraph together = new LiteralGraph(source, cut);
    int wholes = 0;
    // Facts of one predicate, whatever its name.
    boolean facts =
        statements.size() > 1
            && statements.stream()
                .allMatch(
                    term ->
                        term.isCall()
                            && term.isFlat()
                            && term.size() == 2
                            && term.text().equals(statements.get(0).text()));
    for (Term statement : statements) {
      int before = together.edges.size();
      if (facts || isLoneEdge(statement, statements.size())) {
        together.addEdge(statement);
      } else {
        together.add(statement, "");
        wholes += together.edges.size() > before && !statement.text().contains("add") ? 1 : 0;
      }
    }
    if (wholes < 2) {
      return List.of(together);
    }
    if (wholes < statements.size()) {
      together.notes.add(wholes + " lists of edges were read as one graph.");
      return List.of(together);
    }
    List<LiteralGraph> apart = new ArrayList<>();
    for (Term statement : statements) {
      apart.add(new LiteralGraph(source, cut));
      apart.get(apart.size() - 1).add(statement, "");
    }
    return apart;
  }

  /** [(1, 2), (2, 3)] is a list of two edges, and not one edge between two tuples. */
  private static boolean isLoneEdge(Term term, int statements) {
    return LiteralGraph.isEdge(term)
        && (term.get(0).isAtom()
            || term.isCall()
            || (statements > 1 && term.kind() == term.get(0).kind()));
  }

  private static ImportedGraph build(LiteralGraph graph, Source source) throws FormatException {
    GraphDraft draft = new GraphDraft(source, graph.listsNeighbours ? DICT : FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    EdgeValues edges = new EdgeValues(source, draft);
    graph.notes.forEach(draft::note);
    if (graph.listsNeighbours) {
      draft.mirrored();
    }
    for (String vertex : graph.vertices) {
      vertices.id(vertex, 0);
    }
    for (LiteralGraph.Edge edge : graph.edges) {
      edges.add(
          vertices.id(edge.from(), edge.line()),
          vertices.id(edge.to(), edge.line()),
          edge.values(),
          edge.line());
    }
    edges.flush();
    if (graph.count > 0) {
      vertices.declare(draft.checkVertices(graph.count, 0), 0, draft);
    }
    return draft.finish(
        graph.vertices.isEmpty() ? vertices.settle(draft) : vertices.settleByAppearance(draft));
  }
}
