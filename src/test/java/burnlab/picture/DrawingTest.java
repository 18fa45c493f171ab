package burnlab.picture;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final Graph PATH = Generators.path(3);
  private static final Coordinates AT =
      new Coordinates(new float[] {-1, 0, 3}, new float[] {0, 2, 0});

  @Test
  void aFireKeepsProportionsAndTurnsYDownwards() {
    assertThat(Drawing.ofFire(PATH, AT, new int[] {1, 0}, v -> v == 1 ? 1 : 2, new int[] {0, 2}))
        .hasToString(
            """
            {"x":[0,25000,100000],"y":[50000,0,50000],"labels":["1","2","3"],"edgeCount":2,\
            "edges":[0,1,1,2],"sources":[1,0],"burnStep":[2,1,2],"certificate":[0,2]}\
            """);
  }

  @Test
  void aSetHasALegendAndNothingToPlay() {
    assertThat(Drawing.ofSet(PATH, AT, new int[] {1}, "Dominating set").toString())
        .endsWith("\"edges\":[0,1,1,2],\"highlighted\":[1],\"legend\":\"Dominating set\"}");
  }

  @Test
  void tooManyEdgesAreSampledAndCounted() {
    Graph complete = Generators.gnp(720, 1, 1);
    ObjectNode json = Drawing.ofGraph(complete, new Coordinates(new float[720], new float[720]));
    assertThat(json.get("edges").size()).isEqualTo(2 * Drawing.MAX_EDGES);
    assertThat(json.get("edgeCount").asInt()).isEqualTo(720 * 719 / 2);
  }
}
