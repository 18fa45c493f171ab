package burnlab.burn.reduction;

import burnlab.burn.Algorithm;
import burnlab.graph.Graph;
import java.util.List;

/** Algorithm 6: with edges of length k, a schedule of length at most 2k is a dominating set. */
public final class ReduceLengths extends DominationReduction {
  public ReduceLengths(List<Algorithm> oracles) {
    super(oracles);
  }

  @Override
  public String id() {
    return "reduce-lengths";
  }

  @Override
  public String title() {
    return "Algorithm 6 (dominating set, by edge lengths)";
  }

  @Override
  public String summary() {
    return "Makes every edge k long, for k = 1, 2, …, until the oracle burns the graph in 2k steps."
        + " Its sources then dominate the graph.";
  }

  @Override
  public Gadget gadget(Graph source, int k) {
    return new LongEdges(source, k);
  }

  @Override
  int lastK(int vertices) {
    return vertices / 2;
  }

  @Override
  int exactFactor() {
    return 2;
  }
}
