package burnlab.picture;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.picture.layout.BubbleTable;
import burnlab.picture.layout.Placement;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final Graph PATH = Generators.path(3);
  private static final Placement AT =
      Placement.of(new Coordinates(new float[] {-1, 0, 3}, new float[] {0, 2, 0}));

  @Test
  void aFireKeepsProportionsAndTurnsYDownwards() {
    JsonNode json =
        json(new Drawing(PATH, AT).withFire(new int[] {1}, v -> v == 1 ? 1 : 0, new int[] {1}));
    assertThat(json.get("x")).hasToString("[0,25000,100000]");
    assertThat(json.get("y")).hasToString("[50000,0,50000]");
    assertThat(json.get("edges")).hasToString("[0,1,1,2]");
    assertThat(json.get("burnStep")).hasToString("[0,1,0]");
    assertThat(json.get("unburned")).hasToString("[0,2]");
  }

  @Test
  void aSetHasALegendAndNothingToPlay() {
    JsonNode json = json(new Drawing(PATH, AT).withSet(new int[] {1}, "Dominating set"));
    assertThat(json.get("highlighted")).hasToString("[1]");
    assertThat(json.get("legend").asText()).isEqualTo("Dominating set");
    assertThat(json.has("sources")).isFalse();
  }

  @Test
  void tooManyEdgesAreSampledAndCounted() {
    Graph complete = Generators.gnp(720, 1, 1);
    Placement at = Placement.of(new Coordinates(new float[720], new float[720]));
    JsonNode json = json(new Drawing(complete, at));
    assertThat(json.get("edges").size()).isEqualTo(2 * Drawing.MAX_EDGES);
    assertThat(json.get("edgeCount").asInt()).isEqualTo(720 * 719 / 2);
  }

  @Test
  void aLargeGraphIsAnImageWhosePixelsSayWhenItsVerticesBurn() {
    Graph grid = Generators.grid(60, 120);
    Placement placement = Placement.of(grid.coordinates());
    IntUnaryOperator step = v -> v * 31 % 400;
    Raster raster = new Raster(grid, placement, step);
    Projection at = Projection.of(placement, Raster.SIDE);
    for (int v = 0; v < grid.vertexCount(); v++) {
      int pixel =
          ((int) (at.y(v) + Raster.MARGIN)) * raster.width + (int) (at.x(v) + Raster.MARGIN);
      assertThat(raster.pixels[pixel]).isEqualTo(1 + step.applyAsInt(v));
    }
    int[] runs = raster.runLengths();
    int[] decoded =
        IntStream.range(0, runs.length / 2)
            .flatMap(i -> IntStream.range(0, runs[2 * i + 1]).map(any -> runs[2 * i]))
            .toArray();
    assertThat(Arrays.equals(decoded, raster.pixels)).isTrue();

    Drawing drawing = new Drawing(grid, placement).withSet(new int[] {119}, "A corner");
    assertThat(json(drawing).get("x")).hasToString("{\"119\":100000}");
    assertThat(drawing.vertexNear(Drawing.EXTENT, json(drawing).at("/y/119").asInt()))
        .isEqualTo(119);
  }

  @Test
  void aTableCountsTheVerticesOfEachSourceAndStep() {
    Placement table =
        BubbleTable.bySourceAndStep(
            20_003, v -> v < 20_000 ? 1 : v < 20_002 ? 2 : 0, v -> v == 0 ? 1 : v < 20_002 ? 2 : 0);
    assertThat(table.captions())
        .map(Placement.Caption::text)
        .containsExactly(
            "Burns at step", "Source", "1", "2", "never", "1", "1", "20k", "2", "2", "none", "1");
    assertThat(table.positions().x(19_999)).isBetween(0.6f, 1.4f);
    assertThat(table.positions().y(20_001)).isBetween(-1.3f, -0.6f);
  }

  private static JsonNode json(Drawing drawing) {
    return new ObjectMapper().convertValue(drawing.toJson(), JsonNode.class);
  }
}
