package burnlab.burn.reduction;

import burnlab.burn.Algorithm;
import burnlab.graph.Graph;
import java.util.List;

/** Algorithm 7: with paths of 2k edges, a schedule of length at most 4k gives a dominating set. */
public final class ReduceSubdivision extends DominationReduction {
  public ReduceSubdivision(List<Algorithm> oracles) {
    super(oracles);
  }

  @Override
  public String id() {
    return "reduce-subdivision";
  }

  @Override
  public String title() {
    return "Algorithm 7 (dominating set, by subdivision)";
  }

  @Override
  public String summary() {
    return "Turns every edge into a path of 2k edges, for k = 1, 2, …, until the oracle burns that"
        + " in 4k steps. The ends of its sources' edges then dominate the graph.";
  }

  @Override
  public Gadget gadget(Graph source, int k) {
    return new Subdivision(source, k);
  }

  @Override
  int lastK(int vertices) {
    return vertices;
  }

  @Override
  int exactFactor() {
    return 8;
  }
}
