package burnlab.burn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.solving.Solution;
import burnlab.burn.verify.Fire;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class BurnerTest {
  private static final Graph PATH = Generators.path(9);

  private record Scripted(String id, String title, String summary, Consumer<Findings> script)
      implements Algorithm {
    @Override
    public boolean randomized(Params params) {
      return false;
    }

    @Override
    public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
      script.accept(findings);
    }
  }

  private static Result run(Consumer<Findings> script) {
    return Burner.solve(PATH, new Scripted("", "", "", script), Map.of(), 0, Duration.ofHours(1));
  }

  @Test
  void fillsUnusedRadiiWithVerticesNotYetBurning() {
    Result result = run(found -> found.offer(List.of(new Center(4, 4))));
    assertThat(result.schedule()).startsWith(4, 0, 7).hasSize(5);
    assertThat(result.centers()).containsExactly(new Center(4, 4));
  }

  @Test
  void aStrictScheduleMovesBurningSourcesAndEndsWhenAllHasBurned() {
    List<Center> wasteful = List.of(new Center(2, 6), new Center(2, 5), new Center(1, 4));
    Solution strict = Solution.of(PATH, wasteful, true);
    assertThat(strict.schedule()).containsExactly(2, 0, 5, 7, 8);
    assertThat(BruteForce.burns(PATH, strict.centers())).isTrue();
    Fire loose = Fire.of(PATH, Solution.of(PATH, wasteful, false).schedule());
    assertThat(loose.strict()).isFalse();
    assertThat(loose.allBurnedAt()).isEqualTo(5);
  }

  @Test
  void aScheduleMayBeLongerThanTheGraphIsLarge() {
    assertThat(run(found -> found.offer(List.of(new Center(0, 20)))).length()).isEqualTo(21);
  }

  @Test
  void refusesBallsThatMissAVertex() {
    List<Center> balls = List.of(new Center(2, 2), new Center(6, 1), new Center(7, 0));
    assertThatIllegalStateException()
        .isThrownBy(() -> run(found -> found.offer(balls)))
        .withMessageContaining("rejected the schedule");
  }

  @Test
  void refusesABoundAboveItsOwnSchedule() {
    Consumer<Findings> boast =
        found -> {
          found.offer(List.of(new Center(4, 4)));
          found.prove(Certificate.of(6, new int[] {0}));
        };
    assertThatIllegalStateException().isThrownBy(() -> run(boast)).withMessageContaining("bound");
  }

  @Test
  void aRunsOwnWorkRepeatsItWhetherItFinishedOrNot() {
    Graph graph = Generators.named("karate");
    for (Algorithm algorithm : Catalogue.all()) {
      Params params = Params.parse(algorithm.parameters(), Map.of());
      for (long limit : List.of(1500L, Long.MAX_VALUE)) {
        Budget budget = Budget.of(Duration.ofHours(1), limit);
        Result first = Burner.solve(graph, algorithm, params, 1, budget, new Findings());
        Budget same = Budget.of(Duration.ofHours(1), first.work());
        assertThat(Burner.solve(graph, algorithm, params, 1, same, new Findings()))
            .usingRecursiveComparison()
            .ignoringFields("seconds")
            .isEqualTo(first);
      }
    }
  }
}
