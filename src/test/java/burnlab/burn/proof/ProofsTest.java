package burnlab.burn.proof;

import static burnlab.burn.proof.PythonChecker.text;
import static burnlab.burn.proof.Verdict.Status.ACCEPTED;
import static burnlab.burn.proof.Verdict.Status.REJECTED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Needs;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.Best;
import burnlab.format.GraphExport;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Branching proofs, real and tampered, before both checkers. */
class ProofsTest {

  /** A proof that branches, on a graph whose burning number is its bound. */
  private record Proved(Graph graph, Result result) {
    Certificate certificate() {
      return result.certificate();
    }
  }

  private static final List<Proved> PROOFS = branchingProofs();

  @TempDir Path folder;

  private static List<Proved> branchingProofs() {
    List<Proved> proofs = new ArrayList<>();
    for (int seed = 0; seed < 400 && proofs.size() < 12; seed++) {
      Graph mesh =
          seed % 2 == 0
              ? Generators.grid(9 + seed % 7, 12 + seed % 5)
              : Generators.smallWorld(120, 2, 0.1, seed);
      Graph graph =
          switch (seed % 3) {
            case 0 -> mesh;
            case 1 ->
                Generators.withRandomLengths(
                    mesh, new BigDecimal("0.5"), new BigDecimal("2"), seed);
            default -> Generators.gnp(70, 0.04, seed).withUniformLength(5);
          };
      Result result = Burner.solve(graph, new Best(), Map.of(), seed, Duration.ofHours(1));
      String steps = result.certificate().steps();
      if (steps != null && steps.contains("branch") && steps.length() < 100_000) {
        proofs.add(new Proved(graph, result));
      }
    }
    return proofs;
  }

  @Test
  void theSampleUsesEveryRuleAndIsAccepted() throws IOException {
    assertThat(PROOFS).hasSize(12);
    assertThat(PROOFS.stream().map(it -> it.certificate().steps()).collect(Collectors.joining()))
        .contains("branch ", "force ", "weigh ");
    for (Proved proved : PROOFS) {
      Certificate read = read(proved.graph(), text(proved.graph(), proved.certificate()));
      assertThat(read).usingRecursiveComparison().isEqualTo(proved.certificate());
      assertThat(status(proved.graph(), read)).isSameAs(ACCEPTED);
    }
  }

  @Test
  void noMutationProvesMoreThanTheBurningNumber() {
    Rng rng = new Rng(1);
    for (Proved proved : PROOFS) {
      Certificate real = proved.certificate();
      for (int i = 0; i < 40; i++) {
        String steps = i == 0 ? real.steps() : mutate(real.steps(), rng);
        Certificate forged = Certificate.branching(real.lowerBound() + 1, real.vertices(), steps);
        assertThat(status(proved.graph(), forged)).isSameAs(REJECTED);
      }
    }
  }

  /** Nearly all the steps stay valid when one witness is spared, though the claim may not. */
  @Test
  void noMutationProvesAFalseClaimAboutFewerWitnesses() {
    int falseClaims = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Graph graph = SmallGraphs.random(seed, 14);
      Certificate real =
          Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1)).certificate();
      Rng rng = new Rng(seed);
      int[] moved = real.vertices();
      moved[rng.nextInt(moved.length)] = rng.nextInt(graph.vertexCount());
      if (real.steps() != null && BruteForce.stepsToBurn(graph, moved) < real.lowerBound()) {
        falseClaims++;
        for (int i = 0; i < 20; i++) {
          String steps = i == 0 ? real.steps() : mutate(real.steps(), rng);
          assertThat(status(graph, Certificate.branching(real.lowerBound(), moved, steps)))
              .as("seed " + seed)
              .isSameAs(REJECTED);
        }
      }
    }
    assertThat(falseClaims).isGreaterThan(100);
  }

  @Test
  void aProofWithoutItsLastStepOrWithOneMoreIsRejected() {
    for (Proved proved : PROOFS) {
      Certificate real = proved.certificate();
      String steps = real.steps();
      String cut = steps.substring(0, steps.lastIndexOf('\n', steps.length() - 2) + 1);
      assertThat(reason(proved, cut)).contains("not refuted");
      assertThat(reason(proved, steps + "force 0 0\n")).contains("follows the last case");
      assertThat(reason(proved, "force 0 0\n")).contains("Step 1", "another group");
      assertThat(reason(proved, "branch 0 99999\n")).contains("not listed");
      assertThat(reason(proved, "branch 999 0\n")).contains("first of a group");
      assertThat(reason(proved, "weigh -1\n")).contains("whole numbers");
      assertThat(reason(proved, "weigh" + " 2147483647".repeat(real.vertices().length)))
          .contains("add up");
    }
  }

  @Test
  void aBareCertificateGetsItsStepsBack() {
    for (Proved proved : PROOFS) {
      Certificate bare =
          Certificate.of(proved.result().lowerBound(), proved.certificate().vertices());
      Certificate whole = CertificateChecker.complete(proved.graph(), bare, Budget.unlimited());
      assertThat(whole.vertices()).isEqualTo(bare.vertices());
      assertThat(whole.steps()).isNotEmpty();
      assertThat(status(proved.graph(), whole)).isSameAs(ACCEPTED);
    }
  }

  @Test
  void aMalformedFileIsRefusedByLine() {
    String head = "burnlab-proof 1\nbound 2\nwitnesses 2\n";
    Map.of(
            "proof",
            "Line 1 ",
            "burnlab-proof 1\r\n\r\nbound x",
            "Line 3 ",
            "burnlab-proof 1\nbound 2\nwitnesses 2000000000",
            "from 1 to 9",
            head + "\"1\"\n2",
            "Line 5 of the proof: expected a vertex's label",
            head + "\"1\"\n\"77\"",
            "no such vertex",
            head + "\"1\"\n\"2\"\ncount 1",
            "Line 6 ",
            head + "\"1\"\n\"2\"\ncount\ncount",
            "nothing may follow")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read(Generators.path(9), text))
                    .hasMessageContaining(cause));
  }

  @Test
  void aFileMayHoldTwiceTheStepsThatTheSolverLogsAndNoMore() {
    String head = "burnlab-proof 1\nbound 2\nwitnesses 2\n\"1\"\n\"2\"\n";
    int cap = 2 * Certificate.MAX_STEPS_LENGTH;
    // Blank lines count, but are not kept. The first character too many starts a line of its own.
    byte[] file = new byte[head.length() + cap + 1];
    Arrays.fill(file, (byte) ' ');
    System.arraycopy(head.getBytes(UTF_8), 0, file, 0, head.length());
    for (int end = 1024; end <= cap; end += 1024) {
      file[head.length() + end - 1] = '\n';
    }
    assertThatThrownBy(() -> ProofFile.read(Generators.path(9), new ByteArrayInputStream(file)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("Line " + (6 + cap / 1024) + " ", "longer than " + cap);
  }

  @Test
  void thePythonCheckerAgreesOnRealAndTamperedProofs() throws Exception {
    Needs.program("python3");
    Rng rng = new Rng(2);
    int rejected = 0;
    for (Proved proved : PROOFS.subList(0, 6)) {
      Certificate real = proved.certificate();
      assertThat(python(proved, real, GraphExport.GRAPHML)).isZero();
      for (int i = 0; i < 3; i++) {
        Certificate mutant =
            Certificate.branching(real.lowerBound(), real.vertices(), mutate(real.steps(), rng));
        int expected = status(proved.graph(), mutant) == ACCEPTED ? 0 : 1;
        assertThat(python(proved, mutant, GraphExport.EDGE_LIST)).isEqualTo(expected);
        rejected += expected;
      }
    }
    assertThat(rejected).isGreaterThan(5);
  }

  @Test
  void thePythonCheckerCountsAndBurns() throws Exception {
    Needs.program("python3");
    Graph path = Generators.path(17);
    Proved proved =
        new Proved(path, Burner.solve(path, new Best(), Map.of(), 1, Duration.ofHours(1)));
    int[] all = IntStream.range(0, 17).toArray();
    assertThat(python(proved, Certificate.of(5, all), GraphExport.EDGE_LIST)).isZero();
    assertThat(python(proved, Certificate.of(5, Arrays.copyOf(all, 16)), GraphExport.EDGE_LIST))
        .isOne();
    Proved tooShort = new Proved(Generators.path(26), proved.result());
    assertThat(python(tooShort, Certificate.of(5, all), GraphExport.EDGE_LIST)).isOne();
  }

  private int python(Proved proved, Certificate certificate, GraphExport format) throws Exception {
    Graph graph = proved.graph();

    List<String> schedule =
        Arrays.stream(proved.result().schedule()).mapToObj(graph::label).toList();
    String result =
        new ObjectMapper()
            .writeValueAsString(
                Map.of("schedule", schedule, "lowerBound", certificate.lowerBound()));
    return PythonChecker.run(
            folder, PythonChecker.export(graph, format), result, text(graph, certificate))
        .exit();
  }

  /** Drops, repeats or swaps lines, weakens a branch to a force, or changes a number. */
  private static String mutate(String steps, Rng rng) {
    List<String> lines = new ArrayList<>(steps.lines().toList());
    int at = rng.nextInt(lines.size());
    switch (rng.nextInt(5)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, lines.get(rng.nextInt(lines.size())));
      case 2 -> Collections.swap(lines, at, rng.nextInt(lines.size()));
      case 3 -> lines.replaceAll(line -> line.replace("branch", "force"));
      default -> {
        String[] words = lines.get(at).split(" ", -1);
        words[1 + rng.nextInt(words.length - 1)] = "" + rng.nextInt(rng.nextInt(2) == 0 ? 8 : 5000);
        lines.set(at, String.join(" ", words));
      }
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private static String reason(Proved proved, String steps) {
    Certificate forged =
        Certificate.branching(proved.result().lowerBound(), proved.certificate().vertices(), steps);
    Verdict verdict = CertificateChecker.check(proved.graph(), forged, Budget.unlimited());
    assertThat(verdict.status()).isSameAs(REJECTED);
    return verdict.reason();
  }

  private static Certificate read(Graph graph, String text) throws IOException {
    return ProofFile.read(graph, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static Verdict.Status status(Graph graph, Certificate certificate) {
    return CertificateChecker.check(graph, certificate, Budget.unlimited()).status();
  }
}
