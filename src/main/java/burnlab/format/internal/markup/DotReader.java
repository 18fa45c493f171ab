package burnlab.format.internal.markup;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Source;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Graphviz's DOT: chains of edges, subgraphs as their ends, ports and default attributes. */
public final class DotReader {
  public static final Format FORMAT =
      Format.of("dot", "DOT (Graphviz)", (text, head, source) -> read(text, source), "gv")
          .recognisedBy((head, source) -> recognises(head));

  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\s*+(/\\*.*?\\*/|(#|//|```)[^\\r\\n]*+)");
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{]++)?\\s*+(/\\*.*?\\*/\\s*|//.*\\s*)?\\{");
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

  private DotReader(DotLexer tokens, Source source) {
    this.tokens = tokens;
    this.source = source;
    this.graph = new DeclaredGraph(source, FORMAT);
  }

  private static boolean recognises(Head head) {
    int at = 0;
    for (Matcher comment = COMMENT.matcher(head.text());
        comment.region(at, head.text().length()).lookingAt(); ) {
      at = comment.end();
    }
    return START.matcher(head.text()).region(at, head.text().length()).lookingAt();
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
    tokens.skip("strict");
    if (tokens.skip("digraph")) {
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
      for (String id : position.size() < 2 ? Set.<String>of() : chain.get(0)) {
        graph.place(id, Map.of("x", position.get(0), "y", position.get(1)), line);
      }
    } else {
      Map<String, String> values = new LinkedHashMap<>(edgeDefaults);
      values.putAll(own);
      values.keySet().removeAll(DRAWING);
      addEdges(chain, values, line);
    }
  }

  private void addEdges(List<Set<String>> chain, Map<String, String> values, long line)
      throws FormatException {
    if (values.getOrDefault("style", "").contains("invis")) {
      source.warn("Invisible edges count as edges.");
    }
    for (int link = 1; link < chain.size(); link++) {
      graph.draft().checkEdges((long) chain.get(link - 1).size() * chain.get(link).size(), line);
      for (String from : chain.get(link - 1)) {
        for (String to : chain.get(link)) {
          graph.edge(from, to, values, line);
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
