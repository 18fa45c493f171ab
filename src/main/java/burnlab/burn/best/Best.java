package burnlab.burn.best;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.search.Fire;
import burnlab.burn.search.Network;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import java.util.OptionalInt;

/** An anytime solver: it tightens both bounds until they meet or the budget ends. */
public final class Best implements Algorithm {
  /** An estimate of the most heap a run needs, beside the graph itself. */
  public static long bytesNeeded(long vertices, long edges) {
    return 300 * vertices + 24 * edges + Math.min(8 * vertices * vertices, 96L << 20);
  }

  @Override
  public String id() {
    return "best";
  }

  @Override
  public String title() {
    return "Best (proves the optimum)";
  }

  @Override
  public String summary() {
    return "Shortens the schedule and raises the proved lower bound until they meet or time runs"
        + " out. Choose it to learn the burning number.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.whole(
            "g",
            1,
            1_000_000_000,
            "Only decide whether the burning number is at most g. Leave empty to find it."));
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    Network network = new Network(graph, budget);
    OptionalInt threshold =
        params.has("g") ? OptionalInt.of(params.whole("g")) : OptionalInt.empty();
    Bounds bounds = new Bounds(network, findings, threshold);
    Fire fire = new Fire(network);
    ComponentBound.prove(network, fire, bounds, budget);
    new Peeling(network, fire, budget).run(bounds);
    if (bounds.settled()) return;
    Portfolio portfolio = new Portfolio(bounds, findings::announce);
    String only = System.getProperty("only", "savw");
    if (only.contains("s"))
      portfolio.add(
          new WitnessSearch(network, bounds, WitnessSearch.Side.UPPER, fire, new Rng(seed)));
    if (only.contains("a")) portfolio.add(new Annealing(network, bounds, new Rng(seed)));
    if (only.contains("v")) portfolio.add(new VolumeBound(network, bounds));
    if (only.contains("w")) portfolio.add(new WeightBound(network, bounds));
    portfolio.run(Long.MAX_VALUE, budget);
  }
}
