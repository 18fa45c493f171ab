package burnlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Version;
import burnlab.cli.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the docs run, and print what they say. */
class DocumentedExamplesTest {
  static List<String> javaExamples() throws IOException {
    return blocks("docs/code.md", "java");
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("javaExamples")
  void aJavaExamplePrintsWhatItsCommentsSay(String source, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), file.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(printed.lines()).isNotEmpty().isEqualTo(groups("; // (.*)", source));
  }

  @Test
  void theReadmesCommandPrintsWhatItShows() throws IOException {
    String[] commandAndOutput = blocks("README.md", "console").get(0).split("\n", 2);
    Object[] arguments =
        commandAndOutput[0].replace("$ java -jar target/burnlab.jar ", "").split(" ");
    assertThat(withoutSeconds(Terminal.run(arguments).out()))
        .isEqualTo(withoutSeconds(commandAndOutput[1]));
  }

  @Test
  void theCitationAndTheDependencyNameThisVersion() throws IOException {
    assertThat(blocks("README.md", "bibtex").get(0)).contains("version " + Version.CURRENT);
    assertThat(blocks("docs/code.md", "xml").get(0)).contains(">" + Version.CURRENT + "<");
  }

  private static String withoutSeconds(String text) {
    return text.replaceAll("[0-9.]+ s\\b", "");
  }

  private static List<String> blocks(String file, String language) throws IOException {
    return groups("(?s)```" + language + "\n(.*?)```", Files.readString(Path.of(file)));
  }

  private static List<String> groups(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
