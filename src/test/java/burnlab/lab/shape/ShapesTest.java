package burnlab.lab.shape;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.burn.BruteForce;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Components;
import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.work.Jobs;
import burnlab.lab.work.Ledger;
import burnlab.store.model.StoredGraph;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapesTest {
  @Test
  void theDiameterOfASmallGraphIsThatOfItsLargestComponent() {
    for (int seed = 0; seed < 300; seed++) {
      Graph graph = SmallGraphs.random(seed, 14);
      long[][] distances = BruteForce.distances(graph);
      Components components = Components.of(graph);
      int[] sizes = new int[components.count()];
      double[] diameters = new double[components.count()];
      for (int v = 0; v < graph.vertexCount(); v++) {
        int own = components.containing(v);
        sizes[own]++;
        for (int u = 0; u < v; u++) {
          if (components.containing(u) == own) {
            double steps = (double) distances[v][u] / graph.ticksPerStep();
            diameters[own] = Math.max(diameters[own], steps);
          }
        }
      }
      int largest = Arrays.stream(sizes).max().orElseThrow();
      Diameter found = Diameter.of(graph);
      assertThat(found.upper().subtract(found.lower())).isLessThanOrEqualTo(new BigDecimal("0.01"));
      assertThat(IntStream.range(0, sizes.length).filter(c -> sizes[c] == largest))
          .as("seed %d", seed)
          .anyMatch(
              c ->
                  found.lower().doubleValue() <= diameters[c]
                      && diameters[c] <= found.upper().doubleValue());
    }
  }

  @Test
  void boundsThatDoNotMeetStillHold() {
    Diameter cycle = Diameter.of(Generators.cycle(100_000));
    assertThat(cycle.lower()).isEqualByComparingTo("50000");
    assertThat(cycle.upper()).isBetween(new BigDecimal(50_001), new BigDecimal(60_000));
  }

  @Test
  void aLargeLayoutIsMadeOnceWithinItsMemoryAndGoesWithItsGraph(@TempDir Path data) {
    try (Instance instance = new Instance(data)) {
      Lab lab = instance.lab();
      StoredGraph graph = lab.graphs().get(instance.client().addGraph("g", EdgeLists.grid(75)));
      Shapes.LayoutResult cramped = layout(lab, graph, 1000);
      assertThat(cramped.layout()).isNull();
      assertThat(cramped.whyNone()).contains("-Xmx");

      Coordinates made = layout(lab, graph, 10_000_000).layout();
      // With no memory to make it, it can only have come from the database.
      assertThat(points(layout(lab, graph, 1000).layout())).isEqualTo(points(made));

      instance.client().postForm(graph.item().path() + "/delete", Map.of()).redirect();
      assertThat(lab.read().attachments().find(graph.id())).isEmpty();
    }
  }

  private static Shapes.LayoutResult layout(Lab lab, StoredGraph graph, long maxBytes) {
    Shapes shapes = new Shapes(lab.database(), lab.graphs(), new Jobs(new Ledger(maxBytes)));
    return Await.until("the layout", () -> shapes.layout(graph), Optional::isPresent).get();
  }

  private static List<List<Float>> points(Coordinates at) {
    return IntStream.range(0, at.size()).mapToObj(v -> List.of(at.x(v), at.y(v))).toList();
  }
}
