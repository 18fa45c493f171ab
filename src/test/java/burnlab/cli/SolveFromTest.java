package burnlab.cli;

import static burnlab.cli.Terminal.run;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.EdgeLists;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveFromTest {
  private static final String KARATE = "src/test/resources/cases/karate.edges";

  @TempDir Path folder;

  @Test
  void isNeverWorseAndReplaysFromItsOwnStart() throws IOException {
    Path grid = write("grid.txt", EdgeLists.beyondProof());
    ObjectNode first = run("solve", grid, "--seed=1", "--work-limit=5000000", "--json").json();
    Path from = write("first.json", first);

    ObjectNode idle = run("solve", grid, "--from", from, "--work-limit=1", "--json").json();
    assertThat(idle.get("length")).isEqualTo(first.get("length"));
    assertThat(idle.get("lowerBound")).isEqualTo(first.get("lowerBound"));
    assertThat(idle.get("proofChecked").asBoolean()).isTrue();
    assertThat(idle.at("/notes/0").asText())
        .startsWith("Continued from " + first.get("lowerBound"));

    ObjectNode next = run("solve", grid, "--from", from, "--time-limit=0.3", "--json").json();
    assertThat(run("verify", grid, write("next.json", next)).exit()).isZero();
    Path start = write("start.json", next.get("start"));
    ObjectNode replay =
        run(
                "solve",
                grid,
                "--from",
                start,
                "--seed",
                next.get("seed"),
                "--work-limit",
                next.get("work"),
                "--json")
            .json();
    assertThat(replay.without("seconds").toString()).isEqualTo(next.without("seconds").toString());
  }

  @Test
  void takesTheBestOfSeveralFilesAndOfAProof() throws IOException {
    Path proof = folder.resolve("proof.gz");
    ObjectNode solved = run("solve", KARATE, "--proof", proof, "--json").json();
    Path poor =
        write(
            "poor.json",
            run("solve", KARATE, "--algorithm=three-approx", "--param=g=9", "--json").json());
    Path good = write("good.json", solved.retain("schedule"));
    Terminal both =
        run("solve", KARATE, "--from", poor, "--from", good, "--from", proof, "--work-limit=1");
    assertThat(both.out()).contains("b = 3, proved optimal", "Continued from 3 ≤ b ≤ 3");
  }

  @Test
  void trustsNothingInTheFile() throws IOException {
    ObjectNode solved = run("solve", KARATE, "--json").json();
    assertRefused("{\"schedule\": [\"1\", \"2\"]}", "unburned");
    assertRefused("{\"schedule\": [\"nobody\"]}", "no vertex of this graph");
    assertRefused(
        solved.deepCopy().put("lowerBound", 4).without("schedule"),
        "4 to start from is not proved");
    assertRefused(
        "burnlab-proof 1\nbound 3\nwitnesses 3\n\"1\"\n\"2\"\n\"3\"\ncount\n", "not proved");
    assertRefused("burnlab-proof 7", "from.json: Line 1");
    assertRefused("\uFEFFburnlab-proof 1\r\nbound x", "Line 2 of the proof");
    assertRefused("{}", "has no \"schedule\"");
    assertRefused("{\n\"schedule\": [", "from.json, line 2");
    assertRefused("", "has no result");

    Terminal other = run("solve", KARATE, "--algorithm=greedy", "--from", write("ok.json", solved));
    assertThat(other.exit()).isEqualTo(2);
    assertThat(other.err()).contains("Only best");
  }

  @Test
  void verifyRejectsAStartThatTheResultCannotHaveComeFrom() throws IOException {
    Path from = write("from.json", run("solve", KARATE, "--json").json());
    ObjectNode next = run("solve", KARATE, "--from", from, "--json").json();
    next.withObjectProperty("start").put("lowerBound", 4);
    assertThat(run("verify", KARATE, write("next.json", next)).out()).contains("worse than");
  }

  private void assertRefused(Object content, String cause) throws IOException {
    Terminal refused = run("solve", KARATE, "--from", write("from.json", content), "--no-check");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(cause);
  }

  private Path write(String name, Object content) throws IOException {
    return Files.writeString(folder.resolve(name), content.toString());
  }
}
