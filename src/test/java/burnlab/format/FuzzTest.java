package burnlab.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.graph.Rng;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Damaged specimens give a graph or a refusal. For a longer run, set -Dburnlab.fuzzRounds. */
class FuzzTest {
  private static final Limits LIMITS = new Limits(1 << 20, 5000, 20_000, 20, 200, 20);
  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "'",
          "#",
          "%",
          "{",
          "}",
          "[",
          "]",
          "(",
          ")",
          "<",
          ">",
          "&",
          "\\",
          ":",
          "-",
          ".",
          "~",
          "*",
          "0",
          "1",
          "-1",
          "1e9999",
          "1e-9999",
          "2147483647",
          "2147483648",
          "999999999999999999",
          "9223372036854775808",
          "NaN",
          "null",
          "\u00ff",
          "\u00c2\u00a0",
          "\0",
          "&#0;",
          "%u",
          "--",
          "/*");
  private static final List<String> LENGTHS =
      List.of("auto", "auto", "use", "ignore", "3", "weight");

  private static final List<Map<String, String>> OTHER_OPTIONS =
      List.of(
          Map.of("ends", "2,3"),
          Map.of("ends", "3,1", "header", "1"),
          Map.of("ends", "target,source"),
          Map.of("header", "none"),
          Map.of("header", "2"),
          Map.of("labels", "name"),
          Map.of("labels", "label"),
          Map.of("component", "largest"),
          Map.of("scale", "0.01"));

  @Test
  void everyOutcomeIsAGraphOrAClearError() throws IOException {
    List<String> seeds = seeds();
    int rounds = Integer.getInteger("burnlab.fuzzRounds", 1500);
    Map<String, String> crashes = new TreeMap<>();
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Rng rng = new Rng(round);
      String file = pick(seeds, rng);
      for (int edits = 1 + rng.nextInt(4); edits > 0; edits--) {
        file = damaged(file, seeds, rng);
      }
      String format = rng.nextInt(4) == 0 ? pick(GraphFiles.formats(), rng).id() : "auto";
      Map<String, String> typed =
          new HashMap<>(Map.of("format", format, "lengths", pick(LENGTHS, rng)));
      if (rng.nextInt(4) == 0) {
        typed.putAll(pick(OTHER_OPTIONS, rng));
      }
      ImportOptions options = ImportOptions.parse(typed);
      try {
        List<ImportedGraph> graphs = Reading.all(file.getBytes(ISO_8859_1), options, LIMITS);
        assertThat(graphs).isNotEmpty();
        graphs.forEach(graph -> assertThat(Reading.labels(graph.graph())).doesNotHaveDuplicates());
      } catch (FormatException refusal) {
        refused++;
        if (!String.valueOf(refusal.getMessage()).matches("(?s)(?!.*Exception).*file.*: .{12,}")) {
          crashes.putIfAbsent("unclear: " + refusal.getMessage(), file);
        }
      } catch (IOException | RuntimeException | AssertionError | StackOverflowError crash) {
        crashes.putIfAbsent(origin(crash), "round " + round + ", " + options + "\n" + file);
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refused).isBetween(rounds / 10, rounds - rounds / 10);
  }

  private static List<String> seeds() throws IOException {
    List<byte[]> files = new ArrayList<>(Specimen.all().stream().map(Specimen::bytes).toList());
    for (String row :
        new String(MisreadInputsTest.input("expected.tsv"), ISO_8859_1).lines().skip(1).toList()) {
      files.add(MisreadInputsTest.input(row.substring(0, row.indexOf('\t'))));
    }
    Packing.Entry entry = Packing.entry("a.txt", "1 2\n2 3\n");
    for (String method : List.of("gz", "bzip2", "xz")) {
      files.add(Packing.compressed(method, entry.content));
    }
    files.add(Packing.zip(entry));
    files.add(Packing.tar(entry));
    files.add(Packing.workbook(List.of("<t>a</t>"), Packing.row("a", "b", 1.5), ""));
    return files.stream().map(bytes -> new String(bytes, ISO_8859_1)).toList();
  }

  private static String damaged(String file, List<String> seeds, Rng rng) {
    int from = rng.nextInt(file.length() + 1);
    int to = Math.min(file.length(), from + rng.nextInt(rng.nextInt(2) == 0 ? 3 : 30));
    String other = pick(seeds, rng);
    String middle =
        switch (rng.nextInt(7)) {
          case 0 -> "";
          case 1 -> file.substring(from, to).repeat(rng.nextInt(20) == 0 ? 300 : 2);
          case 2 -> other.substring(rng.nextInt(other.length() + 1));
          case 3 -> Character.toString(rng.nextInt(256)).repeat(to - from);
          default -> pick(TOKENS, rng);
        };
    return file.substring(0, from) + middle + (rng.nextInt(12) == 0 ? "" : file.substring(to));
  }

  private static String origin(Throwable crash) {
    for (StackTraceElement frame : crash.getStackTrace()) {
      if (frame.getClassName().startsWith("burnlab")) {
        return crash.getClass().getSimpleName() + " at " + frame;
      }
    }
    return crash.toString();
  }

  private static <T> T pick(List<T> choices, Rng rng) {
    return choices.get(rng.nextInt(choices.size()));
  }
}
