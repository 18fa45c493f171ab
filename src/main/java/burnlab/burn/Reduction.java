package burnlab.burn;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dominating set found through a burning algorithm, with what is needed to judge it.
 *
 * @param k where the reduction stopped; null if it fell back to all vertices
 * @param lastK the last k that the pseudocode would try
 * @param pruned the dominating set without its redundant vertices
 * @param smallest the smallest dominating set known, whose size bounds γ from above
 * @param gammaLowerBound a lower bound on the domination number γ. Like those of the steps, it
 *     comes from a search that leaves no proof, so no checker has confirmed it
 * @param factor what the theorem promises for the set's size over γ; null if it promises nothing
 * @param converse null if the gadget was too large to build
 */
public record Reduction(
    int[] dominatingSet,
    @Nullable Integer k,
    int lastK,
    List<Step> steps,
    int[] pruned,
    int[] greedy,
    int[] smallest,
    int gammaLowerBound,
    @Nullable Integer factor,
    @Nullable Converse converse) {

  /** Every set here that is claimed to dominate the graph. */
  public List<int[]> sets() {
    return List.of(dominatingSet, pruned, greedy, smallest);
  }

  /** Whether the oracle burned the gadget within the threshold. */
  public enum Outcome {
    YES,
    NO,
    /** The oracle was cut short, or the gadget was too large to build. */
    UNDECIDED
  }

  /** One k: the gadget's size, and the oracle's length (null if it had none) and lower bound. */
  public record Step(
      int k,
      long vertices,
      long edges,
      int threshold,
      @Nullable Integer length,
      int lowerBound,
      Outcome outcome) {}

  /** The verified schedule, by the gadget's labels, that {@code smallest} gives on gadget k. */
  public record Converse(int k, List<String> schedule) {}
}
