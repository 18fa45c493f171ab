package burnlab.burn.replay;

import burnlab.burn.Budget;
import burnlab.burn.exact.ExactBalls;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The exact weight of the heaviest ball of each radius. */
public final class HeaviestBalls {
  private final Graph graph;
  private final long[] weightOf;
  private final long[] heaviest;
  private final Budget budget;

  private HeaviestBalls(Graph graph, long[] weightOf, int radii, Budget budget) {
    this.graph = graph;
    this.weightOf = weightOf;
    this.heaviest = new long[radii];
    this.budget = budget;
  }

  /** The weights must be non-negative and their total must fit a long. */
  public static long[] of(Graph graph, int[] vertices, long[] weights, int radii, Budget budget) {
    long[] weightOf = new long[graph.vertexCount()];
    Components components = Components.of(graph);
    // Where a quarter of a component's vertices have weight, it is cheaper to try every center.
    long[] surplus = new long[components.count()];
    for (int i = 0; i < vertices.length; i++) {
      weightOf[vertices[i]] = weights[i];
      surplus[components.containing(vertices[i])] += weights[i] > 0 ? 4 : 0;
    }
    for (int vertex = 0; vertex < weightOf.length; vertex++) {
      surplus[components.containing(vertex)]--;
    }
    IntPredicate crowded = vertex -> surplus[components.containing(vertex)] >= 0;
    HeaviestBalls balls = new HeaviestBalls(graph, weightOf, radii, budget);
    balls.fromCenters(IntStream.range(0, weightOf.length).filter(crowded).toArray());
    balls.fromWitnesses(
        Arrays.stream(vertices).filter(v -> weightOf[v] > 0 && !crowded.test(v)).toArray());
    for (int radius = 1; radius < radii; radius++) {
      balls.record(radius, balls.heaviest[radius - 1]);
    }
    return balls.heaviest;
  }

  private void fromCenters(int[] centers) {
    ExactBalls balls = new ExactBalls(graph);
    for (int center : centers) {
      int count = balls.search(center, heaviest.length - 1);
      budget.spend(4L * count);
      long weight = 0;
      for (int i = 0, radius = 0; i < count; radius++) {
        for (int end = balls.within(radius); i < end; i++) {
          weight += weightOf[balls.vertex(i)];
        }
        record(radius, weight);
      }
    }
  }

  private void fromWitnesses(int[] witnesses) {
    long[] around = new long[weightOf.length];
    RadiusSweep.Listener adder =
        new RadiusSweep.Listener() {
          private long most;

          @Override
          public void reached(int vertex, int witness) {
            around[vertex] += weightOf[witnesses[witness]];
            most = Math.max(most, around[vertex]);
          }

          @Override
          public void completed(int radius) {
            record(radius, most);
          }
        };
    new RadiusSweep(graph, witnesses, budget).run(heaviest.length, adder);
  }

  private void record(int radius, long weight) {
    heaviest[radius] = Math.max(heaviest[radius], weight);
  }
}
