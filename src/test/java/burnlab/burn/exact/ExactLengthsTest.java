package burnlab.burn.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import burnlab.burn.rounding.Rounding;
import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.GraphCodec;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactLengthsTest {
  @Test
  void ballsAgreeWithSumsOfTheDecimalsAsWritten() {
    for (int seed = 0; seed < 450; seed++) {
      DecimalGraph exact = DecimalGraph.random(seed, 16);
      Graph graph = GraphCodec.decode(GraphCodec.encode(exact.graph()));
      ExactBalls balls = new ExactBalls(graph);
      ExactBalls generous = new ExactBalls(Rounding.forBounds(graph));
      for (int v = 0; v < graph.vertexCount(); v++) {
        int center = v;
        int outer = 5 - v % 3;
        assertThat(balls.search(center, outer)).isEqualTo(balls.within(outer));
        generous.search(center, outer);
        for (int r = 0; r <= outer; r++) {
          int radius = r;
          int[] expected =
              IntStream.range(0, graph.vertexCount())
                  .filter(other -> exact.within(center, other, radius))
                  .toArray();
          assertThat(ball(balls, radius)).as("seed %d", seed).isEqualTo(expected);
          assertThat(ball(generous, radius)).as("seed %d", seed).contains(expected);
        }
      }
    }
  }

  @Test
  void theFireAgreesWithThemToo() {
    for (int seed = 0; seed < 900; seed++) {
      DecimalGraph exact = DecimalGraph.random(seed, 16);
      int n = exact.graph().vertexCount();
      Rng rng = new Rng(seed);
      int[] schedule = IntStream.range(0, 1 + rng.nextInt(6)).map(i -> rng.nextInt(n)).toArray();
      Fire fire = Fire.of(exact.graph(), schedule);
      assertThat(IntStream.range(0, n).map(fire::step).toArray())
          .as("seed %d", seed)
          .isEqualTo(IntStream.range(0, n).map(v -> exact.step(schedule, v)).toArray());
    }
  }

  @Test
  void lengthsComeBackAsWritten() {
    String[] written = {"0.99999999999999999999", "1e-400", "500.25", "1.5e300", "0", "1"};
    GraphBuilder star = new GraphBuilder();
    for (int i = 0; i < written.length; i++) {
      star.addEdge(0, i + 1, new BigDecimal(written[i]).add(new BigDecimal("1e-400")));
      star.addEdge(0, i + 1, new BigDecimal(written[i]));
    }
    Graph graph = GraphCodec.decode(GraphCodec.encode(star.build(Labels.numbered(0, 7))));
    for (int arc = 0; arc < written.length; arc++) {
      assertThat(graph.decimalLength(arc)).isEqualByComparingTo(written[arc]);
    }
    assertThat(star.notes()).noneMatch(note -> note.contains("rounded"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GraphBuilder().addEdge(0, 1, 1, 401))
        .withMessageContaining("400 decimal places");
  }

  @Test
  void aLengthThatOnlyRoundsToOneStepIsNoUnitLength() {
    BigDecimal nearlyOne = new BigDecimal("0.99999999999999999999");
    Graph graph = new GraphBuilder().addEdge(0, 1, nearlyOne).build(Labels.numbered(1, 2));
    assertThat(graph.length(0)).isEqualTo(graph.ticksPerStep());
    assertThat(graph.weighted()).isTrue();
  }

  private static int[] ball(ExactBalls balls, int radius) {
    return IntStream.range(0, balls.within(radius)).map(balls::vertex).sorted().toArray();
  }
}
