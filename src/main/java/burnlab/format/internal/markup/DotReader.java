package burnlab.format.internal.markup;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Graphviz's DOT: chains of edges, subgraphs as their ends, ports and default attributes. */
public final class DotReader {
  public static final Format FORMAT =
      Format.of("dot", "DOT (Graphviz)", (text, head, source) -> read(text, source), "gv")
          .recognisedBy(DotReader::recognises);

  private static final Set<String> DRAWING =
      Set.of(
          "penwidth",
          "fontsize",
          "arrowsize",
          "labelangle",
          "labeldistance",
          "labelfontsize",
          "minlen",
          "pos",
          "lp");

  private final DotLexer tokens;
  private final Source source;
  private final DeclaredGraph graph;
  private final Map<String, Set<String>> subgraphs = new HashMap<>();
  private final Map<List<String>, Integer> edgeOfEnds = new HashMap<>();
  private boolean strict;
  private boolean directed;

  private DotReader(DotLexer tokens, Source source) {
    this.tokens = tokens;
    this.source = source;
    this.graph = new DeclaredGraph(source, FORMAT);
  }

  private static boolean recognises(Head head, Source source) throws IOException {
    try {
      DotLexer tokens = new DotLexer(new ByteArrayInputStream(head.bytes()), source);
      tokens.skip("strict");
      if (!tokens.skip("graph") && !tokens.skip("digraph")) {
        return false;
      }
      if (tokens.atId()) {
        tokens.id();
      }
      return tokens.at("{") || hasBadName(head);
    } catch (FormatException somethingElse) {
      return hasBadName(head);
    }
  }

  /** An unquoted name with a hyphen, say, of which the reader will tell. */
  private static boolean hasBadName(Head head) {
    return head.firstDataLine().matches("(?i)(strict\\s+)?(di)?graph\\s+\\S+\\s*\\{.*");
  }

  private static void read(InputStream in, Source source) throws IOException {
    DotLexer tokens = new DotLexer(in, source);
    GraphSequence series = new GraphSequence(source);
    while (!tokens.atEnd()) {
      long line = tokens.line();
      series.add(new DotReader(tokens, source).readGraph(), line);
      tokens.skip(";");
    }
    series.finish();
  }

  private ImportedGraph readGraph() throws IOException {
    strict = tokens.skip("strict");
    directed = tokens.skip("digraph");
    if (directed) {
      graph.draft().directed();
    } else {
      tokens.expect("graph");
    }
    if (tokens.atId()) {
      tokens.id();
    }
    readBlock(new HashSet<>(), Map.of(), 1);
    return graph.finish();
  }

  private void readBlock(Set<String> members, Map<String, String> inherited, int depth)
      throws IOException {
    source.checkDepth(depth, tokens.line());
    tokens.expect("{");
    Map<String, String> edgeDefaults = new LinkedHashMap<>(inherited);
    while (!tokens.skip("}")) {
      long line = tokens.line();
      if (tokens.skip("edge")) {
        edgeDefaults.putAll(attributes());
      } else if (tokens.skip("node")) {
        attributes();
      } else if (tokens.skip("graph")) {
        for (Map.Entry<String, String> attribute : attributes().entrySet()) {
          graph.graphAttribute(attribute.getKey(), attribute.getValue(), line);
        }
      } else if (!tokens.skip(";") && !tokens.skip(",")) {
        readStatement(members, edgeDefaults, depth);
      }
    }
  }

  private void readStatement(Set<String> members, Map<String, String> edgeDefaults, int depth)
      throws IOException {
    long line = tokens.line();
    List<Set<String>> chain = new ArrayList<>();
    do {
      Set<String> end = new LinkedHashSet<>();
      if (tokens.at("subgraph") || tokens.at("{")) {
        end.addAll(subgraph(edgeDefaults, depth));
      } else {
        String id = tokens.id();
        if (chain.isEmpty() && tokens.skip("=")) {
          graph.graphAttribute(id, tokens.id(), line);
          return;
        }
        readVertices(id, end);
      }
      members.addAll(end);
      chain.add(end);
      graph.draft().checkEdges(chain.size() - 1L, line);
    } while (tokens.skip("--") || tokens.skip("->"));

    Map<String, String> own = attributes();
    if (chain.size() == 1) {
      List<String> position = List.of(own.getOrDefault("pos", "").split("[,!]"));
      if (position.size() > 1) {
        own.putAll(Map.of("x", position.get(0), "y", position.get(1)));
      }
      own.remove("label", "\\N");
      for (String id : own.isEmpty() ? Set.<String>of() : chain.get(0)) {
        graph.describe(id, "", own, line);
      }
    } else {
      own.keySet().removeAll(DRAWING);
      addEdges(chain, edgeDefaults, own, line);
    }
  }

  private void addEdges(
      List<Set<String>> chain, Map<String, String> defaults, Map<String, String> own, long line)
      throws FormatException {
    Map<String, String> values = new LinkedHashMap<>(defaults);
    values.keySet().removeAll(DRAWING);
    values.putAll(own);
    if (values.getOrDefault("style", "").contains("invis")) {
      source.warn("Invisible edges count as edges.");
    }
    for (int link = 1; link < chain.size(); link++) {
      graph.draft().checkEdges((long) chain.get(link - 1).size() * chain.get(link).size(), line);
      for (String from : chain.get(link - 1)) {
        for (String to : chain.get(link)) {
          // In a strict graph, naming an edge again updates its attributes.
          Integer earlier =
              strict
                  ? edgeOfEnds.putIfAbsent(
                      directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from),
                      graph.edgeCount())
                  : null;
          if (earlier == null) {
            graph.edge(from, to, values, line);
          } else {
            graph.updateEdge(earlier, own);
          }
        }
      }
    }
  }

  /** One vertex or several with commas between them, each perhaps with a port. */
  private void readVertices(String first, Set<String> into) throws IOException {
    for (String id = first;
        id != null;
        id = tokens.skip(",") && tokens.atId() ? tokens.id() : null) {
      graph.declare(id, tokens.line());
      into.add(id);
      while (tokens.skip(":")) {
        tokens.id();
      }
    }
  }

  private Set<String> subgraph(Map<String, String> edgeDefaults, int depth) throws IOException {
    Set<String> members = new LinkedHashSet<>();
    if (tokens.skip("subgraph") && tokens.atId()) {
      members = subgraphs.computeIfAbsent(tokens.id(), unused -> new LinkedHashSet<>());
    }
    if (tokens.at("{")) {
      readBlock(members, edgeDefaults, depth + 1);
    }
    return members;
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          values.put(tokens.id(), tokens.skip("=") ? tokens.id() : "true");
        }
      }
    }
    return values;
  }
}
