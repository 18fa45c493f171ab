package burnlab.burn.paper;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Graph;
import java.util.List;

/** What the paper's algorithms share: each is given a guess g at b(G), or searches for one. */
public abstract class GuessingAlgorithm implements Algorithm {
  static final Parameter G =
      Parameter.whole(
          "g", 1, 1_000_000, "A guess at the burning number. Leave empty to search for it.");
  static final Parameter SEARCH =
      Parameter.choice(
          "search",
          List.of("scan", "bisect"),
          "How to search for g: scan raises it by one, as the paper does; bisect is faster where"
              + " the burning number is in the thousands, but may give a longer schedule. Left"
              + " empty, it scans, and bisects only if the scan grows long.");

  GuessingAlgorithm() {}

  abstract Rule rule(Params params, Findings findings);

  /** The longest schedule with which the guess g counts as a success. */
  public final long longestAcceptable(Params params, int g) {
    return rule(params, new Findings()).longestAcceptable(g);
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    Rule rule = rule(params, findings);
    GuessSearch search = new GuessSearch(graph, rule, seed, budget, findings);
    if (params.has(G.name())) {
      search.only(params.whole(G.name()));
    } else if (!params.has(SEARCH.name())) {
      search.scan(rule.mayBisect() ? patience(graph) : Long.MAX_VALUE);
    } else if (params.text(SEARCH.name()).equals("scan")) {
      search.scan(Long.MAX_VALUE);
    } else {
      search.bisect();
    }
  }

  /** How many guesses make a long scan. Each costs about one search of the graph. */
  private static long patience(Graph graph) {
    return Math.max(100, 100_000_000 / (graph.vertexCount() + 2L * graph.edgeCount()));
  }
}
