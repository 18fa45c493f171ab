package burnlab.cli;

import static burnlab.cli.Terminal.run;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.EdgeLists;
import burnlab.burn.Cases;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofCommandsTest {
  private static final Path KARATE = Cases.named("karate").file();
  private static final Path THIRDS = Path.of("src/test/resources/rounded/thirds.txt");

  @TempDir Path folder;

  private Path write(String name, Object text) throws IOException {
    return Files.writeString(folder.resolve(name), text.toString());
  }

  @Test
  void aPathOfThirdsIsJudgedOnItsOwnDecimals() {
    assertThat(run("solve", THIRDS).out()).contains("b = 5, proved optimal");
    assertThat(run("verify", THIRDS, THIRDS.resolveSibling("thirds-schedule.json")).exit())
        .isZero();
  }

  @Test
  void aLengthBeyondTheLimitIsRefusedWithItsLine() throws IOException {
    Terminal refused = run("solve", write("tiny.txt", "a b 0.5\nb c 1e-401\n"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).containsIgnoringCase("line 2").contains("400 decimal places");
  }

  @Test
  void nothingIsCalledProvedWithoutTheCheck() throws IOException {
    assertThat(run("solve", KARATE, "--json").json().get("proofChecked").asBoolean()).isTrue();
    assertThat(run("solve", KARATE, "--json", "--no-check").out())
        .contains("\"optimal\":true", "\"proofChecked\":false");
    assertThat(run("solve", KARATE, "--no-check").out())
        .contains("not checked")
        .doesNotContain("proved");
  }

  @Test
  void aProofIsWrittenReadAndTiedToItsResult() throws IOException {
    Path grid = write("grid.txt", EdgeLists.grid(11));
    Path proof = folder.resolve("proof.txt");
    Path packed = folder.resolve("proof.gz");
    Path result =
        write("result.json", run("solve", grid, "--seed=1", "--json", "--proof", proof).out());
    run("solve", grid, "--seed=1", "--proof", packed);
    assertThat(run("verify", grid, result, "--proof", packed).out())
        .contains("verified", "7 is proved by its proof", "Not checked: How the result was found");
    String text = Files.readString(proof);
    assertThat(text).contains("\nweigh ");
    Map<String, String> forgeries =
        Map.of(
            "is not proved", text.replaceAll("weigh .*", "weigh 1"),
            "is of the bound 6", text.replace("bound 7", "bound 6"),
            "Line 1", "nonsense");
    for (var forgery : forgeries.entrySet()) {
      Terminal verdict =
          run("verify", grid, result, "--proof", write("forged.txt", forgery.getValue()));
      assertThat(verdict.exit()).isOne();
      assertThat(verdict.out()).contains(forgery.getKey());
    }
  }

  @Test
  void aProofNeedsOneGraphAndAPlaceOfItsOwn() throws IOException {
    Path graph = write("graph.txt", "a b\n");
    assertThat(run("solve", graph, "--proof", graph).exit()).isEqualTo(2);
    assertThat(graph).hasContent("a b\n");
    assertThat(run("solve", graph, "--proof", folder.resolve("no/proof")).exit()).isEqualTo(2);
    assertThat(run("solve", write("two.g6", "A_\nCh\n"), "--proof", folder.resolve("proof")).err())
        .contains("one graph");
  }

  @Test
  void verifyRejectsFieldsThatContradictEachOther() throws IOException {
    Map<String, Consumer<ObjectNode>> edits =
        Map.of(
            "\"optimal\" is false", it -> it.put("optimal", false),
            "\"length\" is null", it -> it.putNull("length"),
            "\"strict\" is false", it -> it.put("strict", false),
            "\"allBurnedAt\" is 2", it -> it.put("allBurnedAt", 2),
            "no \"lowerBound\"", it -> it.put("optimal", false).remove("lowerBound"),
            "is not the schedule's", it -> it.withArray("centers").add(it.at("/centers/0")),
            "negative", it -> it.put("work", -1),
            "g = 1", it -> it.withArray("guesses").addObject().put("g", 1).put("length", 2));
    ObjectNode honest = run("solve", KARATE, "--json").json();
    for (var edit : edits.entrySet()) {
      ObjectNode tampered = honest.deepCopy();
      edit.getValue().accept(tampered);
      Terminal verdict = run("verify", KARATE, write("tampered.json", tampered));
      assertThat(verdict.exit()).as(edit.getKey()).isOne();
      assertThat(verdict.out()).contains(edit.getKey());
    }
  }

  @Test
  void verifySaysWhetherAScheduleIsStrict() throws IOException {
    Path path = write("path.txt", EdgeLists.path(3));
    Terminal verdict = run("verify", path, write("loose.json", "{\"schedule\": [2, 2, 1]}"));
    assertThat(verdict.exit()).isZero();
    assertThat(verdict.out()).contains("not strict", "burned by step 2").doesNotContain("proved");
  }
}
