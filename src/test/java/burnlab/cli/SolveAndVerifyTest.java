package burnlab.cli;

import static burnlab.cli.Terminal.run;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.EdgeLists;
import burnlab.burn.Algorithm;
import burnlab.burn.Cases;
import burnlab.burn.catalogue.Catalogue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveAndVerifyTest {
  private static final Path KARATE = Cases.named("karate").file();

  @TempDir Path folder;

  static List<String> algorithms() {
    return Catalogue.all().stream().map(Algorithm::id).toList();
  }

  private Path write(String name, Object text) throws IOException {
    return Files.writeString(folder.resolve(name), text.toString());
  }

  @Test
  void printsTheContractsFields() throws IOException {
    Terminal solved = run("solve", KARATE, "--json");
    ObjectNode result = solved.json();
    assertThat(solved.exit()).isZero();
    assertThat(result.fieldNames())
        .toIterable()
        .contains("params", "seed", "version", "centers", "certificate", "seconds");
    assertThat(result.toString())
        .contains("\"algorithm\":\"best\"", "\"length\":3", "\"lowerBound\":3")
        .contains("\"optimal\":true", "\"stopped\":\"finished\"");
    assertThat(result.path("schedule")).hasSize(3).allMatch(JsonNode::isTextual);
    assertThat(run("solve", KARATE).out()).contains("b = 3, proved optimal");
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void whatItSolvesVerifiesAndRepeatsFromTheRecordedSeed(String id) throws IOException {
    ObjectNode first = run("solve", KARATE, "--algorithm", id, "--json").json();
    assertThat(run("verify", KARATE, write("result.json", first)).exit()).isZero();
    ObjectNode again =
        run("solve", KARATE, "--algorithm", id, "--seed", first.get("seed"), "--json").json();
    first.remove("seconds");
    again.remove("seconds");
    assertThat(again).isEqualTo(first);
  }

  @Test
  void verifyRejectsEachKindOfTampering() throws IOException {
    Map<String, Consumer<ObjectNode>> edits =
        Map.of(
            "leaves unburned", it -> it.putArray("schedule").add("17").add("17").add("17"),
            "\"length\" is 2", it -> it.put("length", 2),
            "is not proved", it -> it.putObject("certificate").putArray("vertices").add("1"),
            "lower bound 4", it -> it.put("lowerBound", 4),
            "nobody", it -> it.withArray("schedule").set(0, "nobody"),
            "no schedule", it -> it.putNull("schedule"));
    ObjectNode honest = run("solve", KARATE, "--json").json();
    for (var edit : edits.entrySet()) {
      ObjectNode tampered = honest.deepCopy();
      edit.getValue().accept(tampered);
      Terminal verdict = run("verify", KARATE, write("tampered.json", tampered));
      assertThat(verdict.exit()).as(edit.getKey()).isOne();
      assertThat(verdict.out()).contains("FAILED", edit.getKey());
    }
  }

  @Test
  void verifyRejectsASetThatDoesNotDominate() throws IOException {
    ObjectNode result = run("solve", KARATE, "--algorithm", "reduce-lengths", "--json").json();
    result.putArray("dominatingSet").add("1");
    assertThat(run("verify", KARATE, write("set.json", result)).exit()).isOne();
  }

  @Test
  void aGuessThatFailsExitsWithOne() throws IOException {
    Terminal failed = run("solve", KARATE, "--algorithm=thresholds", "--param", "g=1", "--json");
    assertThat(failed.exit()).isOne();
    assertThat(failed.json().get("schedule").isNull()).isTrue();
    assertThat(failed.json().get("length").isNull()).isTrue();
  }

  @Test
  void aStoppedRunReplaysByItsWork() throws IOException {
    Path grid = write("grid.txt", EdgeLists.beyondProof());
    ObjectNode stopped = run("solve", grid, "--seed=5", "--time-limit=0.3", "--json").json();
    assertThat(stopped.get("stopped").asText()).isEqualTo("time-limit");
    ObjectNode replayed =
        run("solve", grid, "--seed=5", "--work-limit", stopped.get("work"), "--json").json();
    assertThat(replayed.get("schedule")).isEqualTo(stopped.get("schedule"));
    assertThat(replayed.get("lowerBound")).isEqualTo(stopped.get("lowerBound"));
  }

  @Test
  void aFileOfSeveralGraphsGivesOneLineEach() throws IOException {
    Path graphs = write("several.g6", "A_\nA?\nCh\nD??\n");
    Terminal solved = run("solve", graphs, "--json");
    assertThat(solved.jsonLines()).map(it -> it.get("length").asInt()).containsExactly(2, 2, 2, 5);
    assertThat(run("inspect", graphs, "--json").jsonLines())
        .map(it -> it.get("components").asInt())
        .containsExactly(1, 2, 1, 5);
    assertThat(run("verify", graphs, write("all.json", solved.out()), "--json").jsonLines())
        .hasSize(4)
        .allMatch(it -> it.get("verified").asBoolean());
  }

  @Test
  void importOptionsComeFromFlagsOrTheEnvironment() throws IOException {
    Path roads = write("roads.txt", "a b 10\nb c 10\n");
    assertThat(run("solve", roads).out()).contains("b = 3");
    assertThat(run("solve", roads, "--scale", "10").out()).contains("b = 2");
    assertThat(Terminal.runWith(Map.of("BURNLAB_LENGTHS", "ignore"), "solve", roads).out())
        .contains("b = 2");
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm=fastest, There is no algorithm",
    "--param=z=4, There is no parameter",
    "--param=g=0, must be a whole number",
    "--seed=x, seed",
    "--time-limit=-1, time limit",
    "--scale=0, scale",
    "--colour, Unknown option"
  })
  void badUsageExitsWithTwoAndNamesTheCause(String flag, String cause) {
    Terminal refused = run("solve", KARATE, "--json", flag);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).containsIgnoringCase(cause).doesNotContain("Exception");
  }

  @Test
  void badFilesExitWithTwoAndNameTheLine() throws IOException {
    Map<Terminal, String> refusals =
        Map.of(
            run("solve", write("negative.txt", "a b 1\nb c -2\n")), "line 2",
            run("inspect", folder.resolve("absent.txt")), "no such file",
            run("verify", KARATE, write("broken.json", "{\n\"length\": }")), "line 2");
    refusals.forEach(
        (refused, cause) -> {
          assertThat(refused.exit()).isEqualTo(2);
          assertThat(refused.err()).containsIgnoringCase(cause);
        });
  }
}
