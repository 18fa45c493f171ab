package burnlab.burn.reduction;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.graph.Graph;
import java.util.List;

/** A way to find a dominating set by asking a burning algorithm about gadgets for k = 1, 2, … */
public abstract class DominationReduction implements Algorithm {
  /** The most vertices, and half the most edges, of a gadget that a run builds. */
  public static final int LARGEST_GADGET = 2_000_000;

  private static final String ORACLE = "oracle";

  private final List<Algorithm> oracles;

  /** The first of {@code oracles} is the default. */
  DominationReduction(List<Algorithm> oracles) {
    this.oracles = List.copyOf(oracles);
  }

  public abstract Gadget gadget(Graph source, int k);

  /** The last k that the pseudocode tries. */
  abstract int lastK(int vertices);

  /** The most that the set's size can be over γ when the oracle is exact. */
  abstract int exactFactor();

  @Override
  public Problem problem() {
    return Problem.DOMINATION;
  }

  @Override
  public List<Parameter> parameters() {
    List<String> ids = oracles.stream().map(Algorithm::id).toList();
    String help =
        "The burning algorithm to ask. Only an exact one is sure to stop; the others may fall back"
            + " to all vertices, as the theorem allows.";
    return List.of(Parameter.choice(ORACLE, ids, help).withDefault(ids.get(0)));
  }

  @Override
  public boolean randomized(Params params) {
    return oracle(params).randomized();
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    if (graph.weighted()) {
      findings.note("The reduction ignores the graph's own edge lengths.");
    }
    new ReductionLoop(this, graph, oracle(params), seed, findings).run(budget);
  }

  /** Whether a run builds this gadget. One that shares the source's memory is never too large. */
  static boolean fits(Graph source, Gadget gadget) {
    return gadget.vertexCount() == source.vertexCount()
        || (gadget.vertexCount() <= LARGEST_GADGET && gadget.edgeCount() <= 2L * LARGEST_GADGET);
  }

  /** Takes parameters as a result from anywhere recorded them. */
  boolean hasExactOracle(Params recorded) {
    return oracles.stream()
        .anyMatch(it -> it.id().equals(recorded.asMap().get(ORACLE)) && new Oracle(it).exact());
  }

  private Oracle oracle(Params params) {
    String id = params.text(ORACLE);
    return new Oracle(oracles.stream().filter(it -> it.id().equals(id)).findAny().orElseThrow());
  }
}
