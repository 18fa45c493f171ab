package burnlab.lab.graph;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import burnlab.store.model.StoredGraph;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Graphs' names as a paper would print them. */
public final class GraphNames {
  /** Only known endings go, so that "St.Louis" and "geometric 0.1" stay whole. */
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?i)(?<=[^\\s.])(\\.(txt|text|csv|tsv|tab|dat|data|in|el|edges?|edgelist|adj|adjlist|ncol"
              + "|lgl|sif|mtx|mm|gr|col|clq|dimacs|graph|metis|stp|net|paj|gml|graphml|gexf|xml|dot"
              + "|gv|json|cyjs|g6|s6|d6|graph6|sparse6|tgf|dl|xlsx|ods|gz|tgz|xz|bz2|zst|zip|tar))+"
              + "(?=$| #| \\()");

  private GraphNames() {}

  /** By id. Graphs that would share a name keep their extensions, or else get their ids too. */
  public static Map<String, String> distinct(Collection<StoredGraph> graphs) {
    Map<String, String> names = new HashMap<>();
    graphs.stream()
        .collect(groupingBy(graph -> withoutExtension(graph.name())))
        .forEach(
            (plain, alike) -> {
              Map<String, Long> uses =
                  alike.stream().collect(groupingBy(StoredGraph::name, counting()));
              for (StoredGraph graph : alike) {
                String full =
                    graph.name()
                        + (uses.getOrDefault(graph.name(), 0L) > 1 ? " (" + graph.id() + ")" : "");
                names.put(graph.id(), alike.size() == 1 ? plain : full);
              }
            });
    return names;
  }

  /** Turns "NY.gr.xz" into "NY", and "trees.g6 #7" into "trees #7". */
  public static String withoutExtension(String name) {
    return EXTENSIONS.matcher(name).replaceAll("");
  }
}
