package burnlab.burn.paper;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Guarantee;
import burnlab.burn.Guess;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

  static final String UNLUCKY_BISECTION =
      "g was found by bisection, where a guess that fails by chance can push g far above the"
          + " burning number.";
  private static final String MET_ANYWAY = " By its own lower bound, this run meets it anyway.";

  // A scan is long once it has read this many vertices and arcs, which takes about a second.
  private static final long LONG_SCAN_WORK = 100_000_000;
  // Real networks need fewer guesses than this, so they are scanned whatever their size.
  private static final int MIN_LONG_SCAN = 100;

  GuessingAlgorithm() {}

  abstract Rule rule(Params params, Findings findings);

  /** What the theorem promises where its conditions hold. */
  abstract String promise();

  /**
   * Why the theorem does not cover a search for g that finished; empty if it does.
   *
   * @param lowerBound what is known of the burning number
   */
  abstract Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound);

  @Override
  public final Optional<Guarantee> guaranteeFor(Params params) {
    return Optional.of(explained(params, whyNotCovered(params, bisects(params), 1)));
  }

  @Override
  public final Optional<Guarantee> guaranteeFor(Result run) {
    Params params = run.params();
    Integer length = run.length();
    if (length == null) {
      return Optional.of(explained(params, Optional.of("The run found no schedule.")));
    }
    Optional<String> whyNot =
        run.stopped() == Stopped.FINISHED
            ? whyNotCovered(params, bisects(params) || skips(run.guesses()), run.lowerBound())
            : Optional.of("The search for g was stopped, so g may exceed the burning number.");
    boolean metAnyway = length <= guarantee(params).orElseThrow() * run.lowerBound();
    return Optional.of(
        explained(params, whyNot.map(reason -> metAnyway ? reason + MET_ANYWAY : reason)));
  }

  private Guarantee explained(Params params, Optional<String> whyNot) {
    return new Guarantee(
        guarantee(params).orElseThrow(), whyNot.isEmpty(), whyNot.orElseGet(this::promise));
  }

  private Optional<String> whyNotCovered(Params params, boolean bisected, int lowerBound) {
    return params.has(G.name())
        ? Optional.of("g was given, and the theorem needs it to equal the burning number.")
        : unmetCondition(params, bisected, lowerBound);
  }

  private static boolean bisects(Params params) {
    return params.has(SEARCH.name()) && params.text(SEARCH.name()).equals("bisect");
  }

  /** Whether a scan gave way to bisection. */
  private static boolean skips(List<Guess> guesses) {
    return IntStream.range(1, guesses.size())
        .anyMatch(i -> guesses.get(i).g() != guesses.get(i - 1).g() + 1);
  }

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
      search.scan(rule.mayBisect() ? maxScanLength(graph) : Long.MAX_VALUE);
    } else if (bisects(params)) {
      search.bisect();
    } else {
      search.scan(Long.MAX_VALUE);
    }
  }

  /** How many guesses make a long scan. Each costs about one search of the graph. */
  private static long maxScanLength(Graph graph) {
    return Math.max(MIN_LONG_SCAN, LONG_SCAN_WORK / (graph.vertexCount() + 2L * graph.edgeCount()));
  }
}
