package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.EdgeLists;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.Best;
import burnlab.burn.exact.DecimalGraph;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ResultJson;
import burnlab.cli.Terminal;
import burnlab.format.GraphExport;
import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.Limits;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A proof and a result are about one reading of one graph, and both checkers read a proof alike.
 */
class ProofSubjectTest {
  private static final String PATH = EdgeLists.path(9);
  private static final String HEAD = "burnlab-proof 1\nbound 3\nwitnesses 3\n\"1\"\n\"5\"\n\"9\"\n";
  private static final String BOUND =
      "{\"lowerBound\":3,\"certificate\":{\"vertices\":[\"1\",\"5\",\"9\"]}";
  private static final String RESULT = BOUND + ",\"schedule\":[\"3\",\"7\",\"9\"]";

  @TempDir Path folder;

  @Test
  void theDigestIgnoresOrderAndUnitButNoLabelEdgeOrDigit() {
    String digest = digest("a b 1\nb é 0.5\nd\n", "1");
    assertThat(digest("d\né b 1.0\nb a 2\na b 7\na a 1\n", "2")).isEqualTo(digest);
    assertThat(
            List.of(
                digest,
                digest("a b 1\nb é 0.5\nd\n", "2"),
                digest("a b 1\nb é 0.5\n", "1"),
                digest("a b 1\nb e 0.5\nd\n", "1"),
                digest("a b 1\na é 0.5\nd\n", "1"),
                digest("a b 1\nb é 0.500000000000000000000000000001\nd\n", "1")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGE_LIST", "GRAPHML"})
  void pythonComputesTheSameDigest(GraphExport format) throws IOException {
    Graph graph =
        read(
            "from,to,length\n\"a b\",🔥,0.333333333333333333333333\n🔥,ｚ,1e30\nｚ,50%,0\n50%,#é,2.5\n",
            "0.7");
    Certificate proof = Certificate.of(2, new int[] {0, 4});
    PythonChecker.Outcome outcome =
        PythonChecker.run(
            folder,
            PythonChecker.export(graph, format),
            "{\"lowerBound\":2,\"scale\":0.7}",
            PythonChecker.text(graph, proof));
    assertThat(outcome.exit()).as(outcome.printed()).isZero();
    assertThat(outcome.printed()).contains("5 vertices, 4 edges", "scale 7/10");
  }

  @Test
  void aProofFailsOnAnotherGraphForWhichItWouldHold() throws IOException {
    String proof = PythonChecker.text(Generators.path(10), Certificate.of(3, new int[] {0, 4, 8}));
    assertThat(verify(PATH, RESULT + "}", proof).out())
        .contains("FAILED", "Line 2", "another graph");
    assertThat(PythonChecker.run(folder, PATH, RESULT + "}", proof).printed())
        .contains("Rejected", "another graph");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"scale\":4", "\"lengths\":\"km\"", "\"components\":2"})
  void aResultForAnotherReadingFails(String field) throws IOException {
    String result = RESULT + "," + field + "}";
    assertThat(verify(PATH, result, HEAD + "count").out())
        .contains("FAILED", "The result is for", "Every edge has length 1, and the scale is 1.");
    assertThat(PythonChecker.run(folder, PATH, result, null).exit()).isOne();
  }

  @Test
  void aResultForUnitLengthsOrOtherColumnsFails() throws IOException {
    String table = "from,to,distance,cost\n" + PATH.replace(' ', ',').replace("\n", ",1,0.99\n");
    assertThat(verify(table, RESULT + ",\"lengths\":\"unit\"}", HEAD + "count").exit()).isZero();
    assertThat(
            verify(table, RESULT + ",\"lengths\":\"unit\"}", HEAD + "count", "--lengths", "cost")
                .out())
        .contains("is for unit lengths");
    assertThat(
            verify(
                    table,
                    RESULT + ",\"lengths\":\"distance\"}",
                    HEAD + "count",
                    "--lengths",
                    "cost")
                .out())
        .contains("is for the lengths");
    assertThat(verify(PATH, RESULT + ",\"components\":2}", HEAD + "count").out())
        .contains("2 components");
  }

  @Test
  void pythonRefusesWhatItMightMisread() throws IOException {
    String graphml =
        PythonChecker.export(Generators.path(9).withUniformLength(2), GraphExport.GRAPHML)
            .replace("attr.name=\"weight\"", "attr.name=\"length\"");
    for (String graph :
        List.of(
            graphml,
            "source target\n" + PATH,
            "9 8\n" + PATH,
            "%%MatrixMarket\n" + PATH,
            PATH + "1,9\n",
            "# scale 4\n" + PATH,
            "# burnlab input\n" + PATH,
            "a b\n" + PATH + "a b\n",
            PATH.replace("\n", " 1600000000\n"))) {
      PythonChecker.Outcome outcome = PythonChecker.run(folder, graph, BOUND + "}", null);
      assertThat(outcome.exit()).as(graph).isEqualTo(2);
      assertThat(outcome.printed()).doesNotContain("b >=");
    }
    String unitProof =
        PythonChecker.text(Generators.path(9), Certificate.of(3, new int[] {0, 4, 8}));
    assertThat(PythonChecker.run(folder, graphml, BOUND + "}", unitProof).exit()).isEqualTo(2);
    assertThat(PythonChecker.run(folder, PATH, BOUND + "}", unitProof).exit()).isZero();
  }

  static Stream<Arguments> texts() {
    String one = "burnlab-proof 1\nbound 1\nwitnesses 1\n\"1\"\n";
    return Stream.of(
        Arguments.of(true, "\uFEFF\n" + HEAD.replace("\n", " \r\n\t") + "count 01 1 1"),
        Arguments.of(true, HEAD + "weigh 715827882 715827882 715827882"),
        Arguments.of(true, one),
        Arguments.of(true, one + "count"),
        Arguments.of(false, one + "weigh 1"),
        Arguments.of(false, one + "count 1 1"),
        Arguments.of(false, one.replace("\"1\"", "\"77\"")),
        Arguments.of(false, HEAD + "weigh 715827883 715827883 715827883"),
        Arguments.of(false, HEAD + "count" + " 4000000000000000000".repeat(3)),
        Arguments.of(false, HEAD + "weigh 1 1 00000000000000000001"),
        Arguments.of(false, HEAD + "count +1 1 1"),
        Arguments.of(false, HEAD + "count 1_0 10 10"),
        Arguments.of(false, HEAD + "count ١ 1 1"),
        Arguments.of(false, HEAD + "count 1  1 1"),
        Arguments.of(false, HEAD + "count\u2003"),
        Arguments.of(false, HEAD + "weigh 0 0 0\rweigh 1 1 1"),
        Arguments.of(false, HEAD.replace("\"5\"", "5") + "count"),
        Arguments.of(false, HEAD),
        Arguments.of(false, HEAD.replace("proof 1", "proof 2") + "count"),
        Arguments.of(
            false,
            "burnlab-proof 1\nbound 3\nwitnesses 9\n"
                + IntStream.rangeClosed(1, 9)
                    .mapToObj(v -> "\"" + v + "\"\n")
                    .collect(Collectors.joining())
                + "search"));
  }

  @ParameterizedTest(name = "text {index}")
  @MethodSource("texts")
  void bothCheckersTakeExactlyTheSpecifiedText(boolean valid, String proof) throws IOException {
    String result = "{\"schedule\":[\"3\",\"7\",\"9\"]}";
    boolean accepted;
    try {
      Graph path = Generators.path(9);
      accepted =
          BoundCheck.ofFile(
                  path,
                  ProofFile.read(path, new ByteArrayInputStream(proof.getBytes(UTF_8))),
                  Budget.unlimited())
              .accepted();
    } catch (IllegalArgumentException malformed) {
      accepted = false;
    }
    assertThat(accepted).isEqualTo(valid);
    assertThat(PythonChecker.run(folder, PATH, result, proof).exit() == 0).isEqualTo(valid);
  }

  @Test
  void aCountThatFailsIsNotMendedByOtherSteps() throws IOException {

    for (int seed = 0; ; seed++) {
      Graph graph = SmallGraphs.random(seed, 14);
      Result result = Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1));
      Certificate bare = Certificate.of(result.lowerBound(), result.certificate().vertices());
      if (CertificateChecker.complete(graph, bare, Budget.unlimited()).steps() != null) {
        String json = ResultJson.write(graph, result).toString();
        assertThat(
                verify(
                        PythonChecker.export(graph, GraphExport.EDGE_LIST),
                        json,
                        PythonChecker.text(graph, bare))
                    .out())
            .contains("FAILED", "not less than");
        assertThat(
                Terminal.run("solve", folder.resolve("g.txt"), "--from", folder.resolve("p"))
                    .exit())
            .isEqualTo(2);
        return;
      }
    }
  }

  @Test
  void aFalseStartIsRefusedThoughAnotherFileBeatsIt() throws IOException {
    Path graph = Files.writeString(folder.resolve("g.txt"), PATH);
    Path good = Files.writeString(folder.resolve("good.json"), RESULT + "}");
    Path bad =
        Files.writeString(
            folder.resolve("bad.json"), BOUND.replace('5', '2').replace('9', '3') + "}");
    assertThat(Terminal.run("solve", graph, "--from", good).exit()).isZero();
    assertThat(Terminal.run("solve", graph, "--from", good, "--from", bad).err())
        .contains("bad.json", "not proved");
  }

  @Test
  void aProofWrittenWithoutACheckHoldsOnTheExactLengths() throws IOException {
    int mended = 0;
    for (int seed = 0; mended < 2; seed++) {
      String text =
          PythonChecker.export(DecimalGraph.treeWithTies(seed, 45).graph(), GraphExport.EDGE_LIST);
      Graph graph = read(text, "");
      Certificate logged =
          Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1)).certificate();
      if (CertificateChecker.check(graph, logged, Budget.unlimited()).status()
          == Verdict.Status.REJECTED) {
        mended++;
        Path proof = folder.resolve("written");
        String json =
            Terminal.run(
                    "solve",
                    Files.writeString(folder.resolve("g.txt"), text),
                    "--seed",
                    1,
                    "--json",
                    "--no-check",
                    "--proof",
                    proof)
                .out();
        assertThat(verify(text, json, Files.readString(proof)).out()).contains("verified.");
      }
    }
  }

  private Terminal verify(String graph, String result, String proof, String... flags)
      throws IOException {
    return Terminal.run(
        Stream.concat(
                Stream.of(
                    "verify",
                    Files.writeString(folder.resolve("g.txt"), graph),
                    Files.writeString(folder.resolve("r.json"), result),
                    "--proof",
                    Files.writeString(folder.resolve("p"), proof)),
                Stream.of(flags))
            .toArray());
  }

  private static String digest(String edges, String scale) {
    return GraphDigest.of(read(edges, scale));
  }

  private static Graph read(String text, String scale) {
    List<Graph> graphs = new ArrayList<>();
    try {
      GraphFiles.read(
          new ByteArrayInputStream(text.getBytes(UTF_8)),
          "g.txt",
          ImportOptions.parse(null, "use", scale),
          Limits.defaults(),
          it -> graphs.add(it.graph()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return graphs.get(0);
  }
}
