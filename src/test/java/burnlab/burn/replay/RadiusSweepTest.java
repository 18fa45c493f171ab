package burnlab.burn.replay;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadiusSweepTest {
  @Test
  void reportsEachPairOnceAtItsRadius() {
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = SmallGraphs.random(seed, 30);
      long[][] distances = BruteForce.distances(graph);
      Rng rng = new Rng(seed);
      int[] witnesses =
          IntStream.range(0, graph.vertexCount()).filter(v -> rng.nextInt(3) > 0).toArray();
      int radii = 1 + rng.nextInt(12);
      sweep(
          graph,
          witnesses,
          radii,
          (u, v) ->
              (int)
                  IntStream.range(0, radii).filter(r -> graph.reach(r) < distances[u][v]).count());
    }
  }

  /** Some 40 million pairs are more than a pass stores. Longer edges leave radii with nothing. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void radiiThatDoNotFitAreReportedByASecondPass(int length) {
    int side = 80;
    Graph grid = Generators.grid(side, side).withUniformLength(length);
    int[] witnesses = IntStream.range(0, side * side).map(i -> side * side - 1 - i).toArray();
    int passes =
        sweep(
            grid,
            witnesses,
            120 * length,
            (u, v) -> length * (Math.abs(u / side - v / side) + Math.abs(u % side - v % side)));
    assertThat(passes).isGreaterThan(1);
  }

  /** Compares a sweep with the radius at which each pair meets, and returns its passes. */
  private static int sweep(Graph graph, int[] witnesses, int radii, IntBinaryOperator radiusOf) {
    int n = graph.vertexCount();
    long[] missing = new long[radii];
    for (int witness : witnesses) {
      for (int vertex = 0; vertex < n; vertex++) {
        int radius = radiusOf.applyAsInt(witness, vertex);
        if (radius < radii) {
          missing[radius]++;
        }
      }
    }
    Budget budget = Budget.unlimited();
    var listener =
        new RadiusSweep.Listener() {
          private final BitSet seen = new BitSet();
          private int done = -1;
          private int open = -1;
          private long workAtOpening;
          private int passes;

          @Override
          public void reached(int vertex, int witness) {
            int radius = radiusOf.applyAsInt(witnesses[witness], vertex);
            if (open < 0) {
              open = radius;
              workAtOpening = budget.work();
            }
            if (radius != open || seen.get(witness * n + vertex)) {
              throw new AssertionError(
                  "Vertex " + vertex + " meets witness " + witness + " again or out of turn.");
            }
            seen.set(witness * n + vertex);
            missing[radius]--;
          }

          @Override
          public void completed(int radius) {
            assertThat(radius).isGreaterThan(done).isLessThan(radii);
            if (open >= 0) {
              assertThat(radius).isEqualTo(open);
              // Only the first radius of a pass is reported between its searches.
              passes += budget.work() > workAtOpening ? 1 : 0;
            }
            done = radius;
            open = -1;
          }
        };
    new RadiusSweep(graph, witnesses, budget).run(radii, listener);
    assertThat(missing).as("pairs not reported, by radius").containsOnly(0);
    assertThat(listener.open).as("a radius left open").isNegative();
    return listener.passes;
  }
}
