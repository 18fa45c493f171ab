package burnlab.cli;

import static burnlab.cli.Terminal.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The import options as flags, and what a result says of them. */
class ImportOptionsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");

  @TempDir Path folder;

  @Test
  void aResultSaysWhichLengthsItUsedAndRepeatsTheWarnings() throws IOException {
    Path file = INPUTS.resolve("strength.graphml");
    assertThat(run("solve", file).out())
        .contains(
            "b = 5",
            "The lengths come from \"weight\", and the scale is 1.",
            "Warning: The values of");
    assertThat(run("solve", file, "--json").out())
        .contains("\"lengths\":\"weight\",\"scale\":1,", "tie strengths");
    assertThat(run("solve", file, "--lengths", "ignore").out())
        .contains("b = 3", "Every edge has length 1")
        .doesNotContain("Warning");
    assertThat(run("solve", INPUTS.resolve("metres.graphml"), "--scale", "120", "--json").out())
        .contains("\"lengths\":\"length\",\"scale\":120,", "\"warnings\":[]");
  }

  @Test
  void componentsAreExplainedAndTheLargestCanBeSolvedAndVerified() throws IOException {
    Path file = Files.writeString(folder.resolve("g.csv"), "t,a,b\n1,p,q\n1,x,y\n1,y,z\n1,u,v\n");
    assertThat(run("solve", file).out()).contains("has 3 components", "component=largest");
    assertThat(run("inspect", file, "--json").out()).contains("has 3 components");
    Terminal solved =
        run("solve", file, "--ends", "2,3", "--header", "1", "--component", "largest", "--json");
    assertThat(solved.out()).contains("\"length\":2", "\"components\":1");
    Path result = Files.writeString(folder.resolve("result.json"), solved.out());
    assertThat(run("verify", file, result, "--component", "largest").exit()).isZero();
    assertThat(run("verify", file, result).exit()).isEqualTo(1);
  }

  @Test
  void labelsNameTheSchedule() {
    Path file = INPUTS.resolve("commented-nodes.csv.zip");
    assertThat(run("solve", file, "--labels", "name").out()).contains("Kale");
    assertThat(run("solve", file, "--labels", "age").exit()).isEqualTo(2);
  }
}
