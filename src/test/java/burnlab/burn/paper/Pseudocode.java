package burnlab.burn.paper;

import burnlab.burn.BruteForce;
import burnlab.burn.Center;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The paper's pseudocode, word for word and with no regard for speed. */
final class Pseudocode {
  private final Graph graph;
  private final long[][] distances;

  Pseudocode(Graph graph) {
    this.graph = graph;
    this.distances = BruteForce.distances(graph);
  }

  /** Algorithms 1, 3 and 4, which differ only in where each threshold comes from. */
  List<Center> withThresholds(IntSupplier threshold) {
    List<Center> alg = new ArrayList<>();
    while (firstUncovered(alg) >= 0) {
      place(alg, threshold.getAsInt());
    }
    return alg;
  }

  /** Algorithm 2; empty where it fails. */
  List<Center> overAllSequences(int g, int classes) {
    int z = Math.min(classes, g);
    for (long code = 0; code < Math.round(Math.pow(z, g)); code++) {
      List<Integer> sequence = new ArrayList<>();
      for (long rest = code; sequence.size() < g; rest /= z) {
        sequence.add(0, 1 + (int) (rest % z));
      }
      if (sequence.stream().allMatch(s -> Collections.frequency(sequence, s) <= (g + z - 1) / z)) {
        List<Center> alg = new ArrayList<>();
        for (int s : sequence) {
          place(alg, (2 * g * s + z - 1) / z - 2);
          if (firstUncovered(alg) < 0) {
            return alg;
          }
        }
      }
    }
    return List.of();
  }

  private void place(List<Center> alg, int threshold) {
    int radius =
        IntStream.iterate(threshold, r -> r + 1)
            .filter(r -> alg.stream().noneMatch(center -> center.radius() == r))
            .findFirst()
            .orElseThrow();
    alg.add(new Center(firstUncovered(alg), radius));
  }

  private int firstUncovered(List<Center> alg) {
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> alg.stream().allMatch(c -> distances[c.vertex()][v] > graph.reach(c.radius())))
        .findFirst()
        .orElse(-1);
  }
}
