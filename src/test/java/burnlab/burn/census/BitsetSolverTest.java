package burnlab.burn.census;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Burner;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.format.GraphExport;
import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.Limits;
import burnlab.graph.Components;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphCodec;
import burnlab.graph.Rng;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One solver and one graph serve all cases, as in a census, so that stale state would show. */
class BitsetSolverTest {
  private final BitsetSolver solver = new BitsetSolver();
  private final SmallGraph small = new SmallGraph();

  @Test
  void agreesWithBruteForce() throws IOException {
    for (long seed = 0; seed < 1500; seed++) {
      Graph graph =
          seed % 3 == 0
              ? Generators.randomTree(1 + (int) seed / 3 % 13, seed)
              : SmallGraphs.unweighted(seed, 11);
      assertThat(solver.burningNumber(load(graph)))
          .as("seed %d", seed)
          .isEqualTo(BruteForce.burningNumber(graph));
      assertThat(small.connected()).isEqualTo(Components.of(graph).count() == 1);
    }
  }

  @Test
  void agreesWithBestUpToSixtyTwoVertices() throws IOException {
    int answered = 0;
    for (int seed = 0; seed < 192; seed++) {
      int n = 15 + seed / 4;
      Graph graph =
          switch (seed % 4) {
            case 0 -> Generators.randomTree(n, seed);
            case 1 -> Generators.gnp(n, 2.5 / n, seed);
            case 2 -> Generators.smallWorld(n, 1, 0.1, seed);
            default -> Generators.path(n);
          };
      int b = solver.burningNumber(load(graph));
      if (b != BitsetSolver.TOO_HARD) {
        Result best =
            Burner.solve(graph, Catalogue.byId("best"), Map.of(), 1, Duration.ofMinutes(5));
        assertThat(List.of(best.lowerBound(), best.length())).as("seed %d", seed).containsOnly(b);
        answered++;
      }
    }
    assertThat(answered).isGreaterThan(170);
  }

  @Test
  void theSimulationJudgesSchedulesAsTheVerifierDoes() throws IOException {
    Rng rng = new Rng(1);
    int valid = 0;
    for (long seed = 0; seed < 1000; seed++) {
      Graph graph = SmallGraphs.unweighted(seed, 12);
      int length = 1 + rng.nextInt(4);
      int[] schedule =
          IntStream.range(0, length).map(i -> rng.nextInt(graph.vertexCount())).toArray();
      int[] byRadius = IntStream.range(0, length).map(r -> schedule[length - 1 - r]).toArray();
      boolean burns = ScheduleVerifier.unburned(graph, schedule).length == 0;
      assertThat(FireSimulation.burns(load(graph), byRadius, length)).isEqualTo(burns);
      valid += burns ? 1 : 0;
    }
    assertThat(valid).isBetween(100, 900);
  }

  /** Random characters make loops, repeated edges, jumps past the last vertex and odd padding. */
  @Test
  void decodesAnyLineAsTheReaderDoes() throws IOException {
    Rng rng = new Rng(2);
    for (int trial = 0; trial < 2000; trial++) {
      int n = 1 + rng.nextInt(trial % 4 < 2 ? 9 : 62);
      boolean sparse = trial % 2 == 0;
      StringBuilder text = new StringBuilder(sparse ? ":" : "").append((char) (63 + n));
      for (int left = sparse ? rng.nextInt(40) : (n * (n - 1) / 2 + 5) / 6; left > 0; left--) {
        text.append((char) (63 + rng.nextInt(64)));
      }
      byte[] line = text.toString().getBytes(US_ASCII);
      List<Graph> read = new ArrayList<>();
      GraphFiles.read(
          new ByteArrayInputStream(line),
          "line",
          ImportOptions.parse("graph6", "", ""),
          Limits.defaults(),
          found -> read.add(found.graph()));
      small.decode(line, 0, line.length);
      assertThat(GraphCodec.fingerprint(small.toGraph()))
          .as(text.toString())
          .isEqualTo(GraphCodec.fingerprint(read.get(0)));
      assertThat(small.size).isEqualTo(read.get(0).edgeCount());
    }
  }

  private SmallGraph load(Graph graph) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    GraphExport.GRAPH6.write(graph, line);
    small.decode(line.toByteArray(), 0, line.size() - 1);
    return small;
  }
}
