package burnlab.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Needs;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateAndCensusTest {
  @TempDir Path folder;

  /** The expected counts came from brute force, by another program. */
  @ParameterizedTest
  @CsvSource({
    "geng -cq 7, 7/2:500 7/3:353",
    "geng -q 7, 7/2:534 7/3:494 7/4:11 7/5:3 7/6:1 7/7:1",
    "gentreeg -q 14, 14/2:2 14/3:1607 14/4:1550",
    "gentreeg -q 20, 20/2:2 20/3:24625 20/4:795849 20/5:2589"
  })
  void countsNautysFamilies(String command, String counts) throws Exception {
    Needs.available(Files.isExecutable(Path.of("/usr/bin/nauty-geng")), "nauty");
    Path file = folder.resolve("family");
    new ProcessBuilder(("/usr/bin/nauty-" + command).split(" ", -1))
        .redirectOutput(file.toFile())
        .start()
        .waitFor();
    assertThat(counts(Terminal.run("census", file, "--json"))).isEqualTo(counts);
  }

  @Test
  void solveReadsWhatGenerateWrites() throws IOException {
    for (String format : List.of("json", "graph6")) {
      Path cubes = generate("hypercube", "--param", "dimension=0..6", "--as", format);
      assertThat(
              Terminal.run("solve", cubes, "--json").jsonLines().stream()
                  .map(it -> it.get("length").asInt()))
          .containsExactly(1, 2, 2, 3, 3, 4, 4);
    }
    assertThat(Terminal.run("solve", generate("hypercube", "--param", "dimension=3,4")).out())
        .contains("#2 (Hypercube Q4): b = 3");
    Path forest = generate("path-forest", "--param", "orders=1,4,1");
    assertThat(Terminal.run("inspect", forest, "--json").json().get("components").asInt())
        .isEqualTo(3);
    assertThat(Terminal.run("generate", "random-tree").err()).contains("Drew the seed");
    assertThat(Terminal.run("generate", "path", "--param", "n=2,3", "--as", "dot").err())
        .contains("holds one graph");
    assertThat(Terminal.run("generate", "donut").exit()).isEqualTo(2);
  }

  @Test
  void largeWeightedAndHardGraphsGoToBest() throws IOException {
    assertThat(counts(Terminal.run("census", generate("cycle", "--param", "n=62..65"), "--json")))
        .isEqualTo("62/8:1 63/8:1 64/8:1 65/9:1");
    Path stars = generate("worst-case", "--param", "b=2,3");
    assertThat(counts(Terminal.run("census", stars, "--json"))).isEqualTo("14/2:1 27/3:1");
    assertThat(Terminal.run("census", stars, "--print", "3").err()).contains("cannot hold lengths");
    Path forests =
        generate("random-path-forest", "--param", "n=60", "--param", "paths=5..12", "--seed", "1");
    String solved =
        Terminal.run("solve", forests, "--json").jsonLines().stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.get("length").asInt(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(it -> "60/" + it.getKey() + ":" + it.getValue())
            .collect(Collectors.joining(" "));
    assertThat(counts(Terminal.run("census", forests, "--json"))).isEqualTo(solved);
  }

  @Test
  void aGraphThatIsNotSolvedInTimeIsLeftOutOfTheCounts() throws IOException {
    Path grid = generate("grid", "--param", "rows=300", "--param", "columns=rows");
    JsonNode census = Terminal.run("census", grid, "--json", "--time-limit", "0.001").json();
    assertThat(census.toString()).contains("\"graphs\":1,\"counts\":[],\"unproved\":1");
  }

  @Test
  void saysWhichCountsRestOnNoCheckedProof() throws IOException {
    Path paths = generate("path", "--param", "n=9,70", "--as", "graph6");
    JsonNode census = Terminal.run("census", paths, "--json").json();
    assertThat(census.path("counts")).hasSize(2);
    assertThat(census.path("unchecked")).containsExactly(census.path("counts").get(0));
    assertThat(Terminal.run("census", paths).out())
        .contains("no checked proof of the lower bound: 1 (orders: 9)");
  }

  @Test
  void printsInTheOrderOfTheInput() throws IOException {
    Path trees = generate("random-tree", "--param", "n=11", "--seed", "1..10000", "--as", "graph6");
    Terminal all = Terminal.run("census", trees, "--print", "1..4", "--threads", "5");
    assertThat(all.out()).isEqualTo(Files.readString(trees));
    assertThat(all.err()).contains("keeps no proofs", "Graphs: 10,000");
    Path fours =
        Files.writeString(
            folder.resolve("fours.g6"), Terminal.run("census", trees, "--print", "4").out());
    assertThat(counts(Terminal.run("census", trees, "--json")))
        .endsWith(" " + counts(Terminal.run("census", fours, "--json")));
  }

  @Test
  void importOptionsAndPackingApplyToEveryLine() throws IOException {
    Path packed = folder.resolve("paths.g6.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(">>graph6<<DhC\r\nDhC\r\n\r\nDhC\r\n".getBytes(US_ASCII));
    }
    assertThat(counts(Terminal.run("census", packed, "--json"))).isEqualTo("5/3:3");
    assertThat(counts(Terminal.run("census", packed, "--json", "--scale", "2"))).isEqualTo("5/2:3");
    Path edgeless = Files.writeString(folder.resolve("edgeless.g6"), "D??\n".repeat(3));
    assertThat(counts(Terminal.run("census", edgeless, "--json", "--component", "largest")))
        .isEqualTo("1/1:3");
  }

  @Test
  void aBadLineIsNamedAndTheCountsBeforeItAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.g6"), "DhC\n".repeat(5000) + "DhCC\nDhC\n");
    Terminal run = Terminal.run("census", file, "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("line 5001", "Stopped early", "Graphs: 5,000");
  }

  @Test
  void aSignalPrintsTheCountsWithoutTheLineThatItCutOff() throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process census =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "census",
                "-",
                "--json")
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try (OutputStream pipe = census.getOutputStream()) {
      pipe.write((":DaYn\n".repeat(30) + ":Da").getBytes(US_ASCII));
      pipe.flush();
      Await.until("progress", () -> read(err).contains("30 graphs in"));
      census.toHandle().destroy();
      census.waitFor();
    } finally {
      census.destroyForcibly();
    }
    assertThat(read(out)).startsWith("{\"graphs\":30,").contains("\"complete\":false");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path generate(Object... arguments) throws IOException {
    Terminal run =
        Terminal.run(Stream.concat(Stream.of("generate"), Stream.of(arguments)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return Files.writeString(Files.createTempFile(folder, "generated", ""), run.out());
  }

  private static String counts(Terminal run) throws IOException {
    JsonNode census = run.json();
    assertThat(census.toString()).contains("\"unproved\":0,\"violations\":0", "\"complete\":true");
    List<String> cells = new ArrayList<>();
    for (JsonNode cell : census.get("counts")) {
      cells.add(cell.get("vertices") + "/" + cell.get("burningNumber") + ":" + cell.get("graphs"));
    }
    return String.join(" ", cells);
  }
}
