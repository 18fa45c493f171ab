package burnlab.burn.verify;

import burnlab.graph.Graph;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether every vertex is in a set or next to it. */
public final class DominationVerifier {
  private DominationVerifier() {}

  public static int[] undominated(Graph graph, int[] set) {
    BitSet members = new BitSet();
    IntStream.of(set).forEach(members::set);
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> !members.get(v))
        .filter(
            v ->
                IntStream.range(graph.firstArc(v), graph.endArc(v))
                    .noneMatch(arc -> members.get(graph.target(arc))))
        .toArray();
  }

  public static boolean allDominate(Graph graph, List<int[]> sets) {
    return sets.stream().allMatch(set -> undominated(graph, set).length == 0);
  }
}
