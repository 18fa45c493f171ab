package burnlab.format.internal.list;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vertices and edges that some {@link Term}s describe. */
final class LiteralGraph {
  record Edge(String from, String to, Map<String, String> values, long line) {}

  private static final Pattern AN_EDGE =
      Pattern.compile("(?i).*(edge|arc|link)|e|adj(acent)?|connected|rule");
  private static final Pattern VERTICES =
      Pattern.compile("(?i).*(nodes?|vertex|vertices)(_from|_list)?|v|vtx");
  private static final Pattern EDGES =
      Pattern.compile("(?i)edge_index|edges|adj\\w*|neighbou?rs|graph|(incoming_graph_)?data");
  private static final Pattern COUNT = Pattern.compile("(?i)n|num_nodes");
  private static final Pattern NODE_LINK_KEY =
      Pattern.compile("(?i)nodes|vertices|edges|links|arcs|elements|graphs|features|network|data");

  final List<String> vertices = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();
  long count = -1;
  boolean listsNeighbours;
  private final Source source;
  private final boolean cut;

  LiteralGraph(Source source, boolean cut) {
    this.source = source;
    this.cut = cut;
  }

  static boolean isEdge(Term term) {
    if (term.kind() == Term.Kind.LINK) {
      return term.all(Term::isVertex);
    }
    return term.isBracket()
        && (!term.isCall() || AN_EDGE.matcher(term.text()).matches())
        && (term.size() == 2
            || (term.size() == 3
                && (term.get(2).isAtom()
                    || term.get(2).isDict()
                    || term.get(2).kind() == Term.Kind.ENTRY)))
        && term.get(0).isVertex()
        && term.get(1).isVertex()
        && term.get(0).isAtom() == term.get(1).isAtom();
  }

  void addEdge(Term edge) {
    addEdge(edge.get(0), edge.get(1), edge.size() > 2 ? edge.get(2) : null, edge.line());
  }

  private void addEdge(Term from, Term to, @Nullable Term data, long line) {
    Map<String, String> values = Map.of();
    if (data != null && data.isAtom() && !isNone(data.text())) {
      values = Map.of("weight", data.text());
    } else if (data != null && (data.isDict() || data.kind() == Term.Kind.ENTRY)) {
      values = new LinkedHashMap<>();
      for (Term entry : data.isDict() ? data.items() : List.of(data)) {
        values.put(entry.get(0).label(), isNone(entry.get(1).text()) ? "" : entry.get(1).label());
      }
    }
    edges.add(new Edge(from.label(), to.label(), values, line));
  }

  private static boolean isNone(String text) {
    return text.equals("None") || text.equals("null");
  }

  /** Adds a list, a dict, a call or an assignment; {@code context} is the name that it goes by. */
  void add(Term term, String context) throws FormatException {
    if (term.kind() == Term.Kind.ENTRY
        && term.get(1).isAtom()
        && COUNT.matcher(term.get(0).text()).matches()) {
      count = Numbers.natural(term.get(1).text());
    } else if (term.kind() == Term.Kind.ENTRY && term.get(1).isBracket()) {
      add(term.get(1), term.get(0).text());
    } else if (!term.isBracket()) {
      throw unexpected(term);
    } else if (term.isCall()) {
      addCall(term, context);
    } else if (term.isDict()) {
      addDict(term);
    } else if (VERTICES.matcher(context).matches() && term.all(Term::isVertex)) {
      term.items().forEach(vertex -> vertices.add(vertex.label()));
    } else {
      addList(term, context);
    }
  }

  private void addCall(Term call, String context) throws FormatException {
    if (isEdge(call)) {
      addEdge(call);
    } else if (call.size() == 1 && call.isFlat() && VERTICES.matcher(call.text()).matches()) {
      addRange(call.get(0).text(), call.line());
    } else if (call.isFlat() && call.size() > 0) {
      throw unexpected(call);
    } else {
      for (Term argument : call.items()) {
        addArgument(argument, call.text() + (context.equals("edge_index") ? " tensor" : ""));
      }
    }
  }

  private void addArgument(Term argument, String function) throws FormatException {
    String option = argument.isBracket() || argument.isAtom() ? "" : argument.get(0).text();
    if (argument.isAtom()) {
      count = Math.max(count, Numbers.natural(argument.text()));
    } else if (argument.isFlat() && !argument.isCall()) {
      add(argument, "vertices");
    } else if (argument.isBracket()) {
      add(argument, function);
    } else if (option.equals("EdgeWeight")
        && argument.get(1).isFlat()
        && (cut || argument.get(1).size() == edges.size())) {
      for (int i = 0; i < Math.min(edges.size(), argument.get(1).size()); i++) {
        Edge edge = edges.get(i);
        edges.set(
            i,
            new Edge(
                edge.from, edge.to, Map.of("weight", argument.get(1).get(i).text()), edge.line));
      }
    } else if (Stream.of(EDGES, VERTICES, COUNT).anyMatch(name -> name.matcher(option).matches())
        || option.equals("EdgeWeight")) {
      add(argument, "");
    } else {
      notes.add("The argument " + Messages.quote(option) + " was ignored.");
    }
  }

  /** A vertex, or a range such as 1..5. */
  private void addRange(String text, long line) throws FormatException {
    String[] bounds = text.split("\\.\\.", -1);
    if (bounds.length != 2 || Numbers.natural(bounds[0]) < 0) {
      vertices.add(text);
      return;
    }
    long first = Numbers.natural(bounds[0]);
    long last = Numbers.natural(bounds[1]);
    new GraphDraft(source, LiteralReader.FORMAT)
        .checkVertices(vertices.size() + last - first + 1, line);
    LongStream.rangeClosed(first, last).forEach(number -> vertices.add(Long.toString(number)));
  }

  private void addList(Term list, String context) throws FormatException {
    boolean rows =
        list.size() > 0
            && (list.size() <= 2 || list.get(0).kind() != Term.Kind.ROUND)
            && list.all(
                row ->
                    row.isFlat()
                        && !row.isCall()
                        && row.all(cell -> Numbers.natural(cell.text()) >= 0));
    int base =
        rows && list.size() > 3
            ? NeighbourRowsReader.firstNumber(
                list.items().stream()
                    .map(
                        row ->
                            row.items().stream().map(cell -> Numbers.natural(cell.text())).toList())
                    .toList(),
                !cut)
            : -1;
    if (base >= 0) {
      listsNeighbours = true;
      notes.add("List i was read as the neighbours of vertex i, counting from " + base + ".");
      for (int i = 0; i < list.size(); i++) {
        addNeighbours(
            new Term(Term.Kind.ATOM, Integer.toString(base + i), List.of(), list.line()),
            list.get(i));
      }
    } else if (rows
        && (list.size() == 2 || (cut && list.size() == 1))
        && (list.get(0).size() > 3 || context.matches(".*(tensor|edge_index)"))) {
      addColumns(list.get(0), list.get(list.size() - 1));
    } else if (list.size() == 2
        && list.get(0).isFlat()
        && list.get(1).isBracket()
        && !list.get(1).isFlat()) {
      add(list.get(0), "vertices"); // Sage's [vertices, edges].
      add(list.get(1), "");
    } else if (list.size() == 1 && !isEdge(list.get(0))) {
      add(list.get(0), context);
    } else {
      // The third value of networkx's MultiEdgeView is a key.
      boolean keyed = context.endsWith("MultiEdgeView");
      for (Term item : list.items()) {
        if (!isEdge(item)) {
          throw unexpected(item);
        }
        addEdge(
            item.get(0), item.get(1), item.size() < 3 || keyed ? null : item.get(2), item.line());
      }
    }
  }

  private void addColumns(Term sources, Term targets) throws FormatException {
    if (sources.size() != targets.size() && !cut) {
      throw source.error(targets.line(), EdgeIndexReader.UNEVEN);
    }
    notes.add(EdgeIndexReader.NOTE);
    for (int i = 0; i < Math.min(sources.size(), targets.size()); i++) {
      addEdge(sources.get(i), targets.get(i), null, targets.line());
    }
  }

  private void addDict(Term dict) throws FormatException {
    Set<String> keys =
        dict.items().stream().map(entry -> entry.get(0).label()).collect(Collectors.toSet());
    Set<String> mentioned =
        dict.items().stream()
            .flatMap(entry -> entry.get(1).items().stream())
            .flatMap(
                item ->
                    item.isAtom() || item.size() == 0
                        ? Stream.of(item)
                        : Stream.of(item, item.get(0)))
            .map(Term::label)
            .filter(keys::contains)
            .collect(Collectors.toSet());
    if (keys.stream()
        .anyMatch(key -> NODE_LINK_KEY.matcher(key).matches() && !mentioned.contains(key))) {
      throw unexpected(dict);
    }
    boolean wrapper = mentioned.isEmpty() && keys.stream().anyMatch(EDGES.asMatchPredicate());
    boolean plausible =
        !mentioned.isEmpty()
            || keys.stream().allMatch(Numbers::isInteger)
            || source.chosenFormat() == LiteralReader.DICT;
    for (Term entry : dict.items()) {
      Term key = entry.get(0);
      if (wrapper) {
        addArgument(entry, "");
      } else if (isEdge(key) && entry.get(1).isAtom()) {
        addEdge(key.get(0), key.get(1), entry.get(1), entry.line());
      } else if (plausible && key.isVertex() && entry.get(1).isBracket()) {
        listsNeighbours = true;
        addNeighbours(key, entry.get(1));
      } else {
        throw unexpected(entry);
      }
    }
  }

  private void addNeighbours(Term owner, Term list) throws FormatException {
    vertices.add(owner.label());
    boolean wrapped = list.isCall() && list.size() == 1 && list.get(0).isBracket();
    for (Term item : (wrapped ? list.get(0) : list).items()) {
      if (item.isVertex() && item.isAtom() == owner.isAtom()) {
        addEdge(owner, item, null, list.line());
      } else if (item.size() == 2 && item.get(0).isVertex() && item.kind() != Term.Kind.LINK) {
        addEdge(owner, item.get(0), item.get(1), list.line()); // A neighbour and its weight.
      } else {
        throw unexpected(item);
      }
    }
  }

  private FormatException unexpected(Term term) {
    return source.error(
        term.line(),
        "Expected a pair of vertices, or a vertex and its neighbours, but found "
            + Messages.quote(term.label())
            + ".");
  }
}
