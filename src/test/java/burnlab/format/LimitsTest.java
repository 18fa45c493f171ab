package burnlab.format;

import static burnlab.format.Packing.entry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.format.internal.input.BoundedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final Limits SMALL = new Limits(100_000, 4, 3, 5, 10, 2);

  private static void assertRefused(byte[] file, Limits limits, String cause) {
    assertThatThrownBy(() -> Reading.all(file, ImportOptions.DEFAULTS, limits))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  private static void assertRefused(String file, String cause) {
    assertRefused(file.getBytes(UTF_8), SMALL, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 9000000000 1\ne 1 2\n",
        "p tw 99999999999999999999999 1\n1 2\n",
        "%%MatrixMarket matrix coordinate pattern general\n4000000000 4000000000 1\n1 2\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 4000000000\n1 2\n",
        "*Vertices 3000000000\n*Edges\n1 2\n",
        "3000000000\n1\n?\n1 2\n",
        "n=3000000000 m=1\n1 2\n",
        "3000000000 3\n1 2\n2 3\n3 4\n",
        "3000000000 1\n2\n1\n",
        "% sym unweighted\n% 1 3000000000 3000000000\n1 2\n",
        ":~~~~~~~~\n",
        ">>graph6<<~~~~~~~~\n"
      })
  void aTinyFileThatDeclaresBillionsIsRefused(String file) {
    assertRefused(file.getBytes(UTF_8), Limits.defaults(), "than the limit of");
  }

  @Test
  void aGraphAtTheLimitsIsRead() throws IOException {
    byte[] file = "a b\nb c\nc 0123456789\n".getBytes(UTF_8);
    assertThat(Reading.all(file, ImportOptions.DEFAULTS, SMALL)).hasSize(1);
  }

  @Test
  void verticesEdgesAndLabelsAreCounted() {
    assertRefused("0 2\n3 4\n5 6\n", "line 3: The graph has more vertices than the limit of 4");
    assertRefused("graph { a b c d\ne }", "line 2: The graph has 5 vertices");
    assertRefused("0 2\n0 3\n0 4\n2 3\n", "line 4: The graph has more edges than the limit of 3");
    assertRefused("graph { {a b} -- {c d} }", "more edges than the limit of 3");
    assertRefused("a b\nb abcdefghijk\n", "line 2: The label \"abcdefghijk\" is longer");
  }

  @Test
  void nestingIsCounted() {
    for (String file :
        List.of(
            "graph " + "{".repeat(9000),
            "graph [ " + "a [ ".repeat(9000),
            "<graphml>" + "<a>".repeat(9000),
            "{\"nodes\":" + "[".repeat(9000))) {
      assertRefused(file, "nesting is deeper than the limit of 5");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<graphml>\n<!-- ", "<gexf>\n<node id='", "{\"nodes\":\n[{\"id\":\""})
  void anEndlessItemIsRefusedBeforeItFillsTheHeap(String start) {
    byte[] file = (start + "a".repeat(BoundedReader.MAX_CHARS + 100_000)).getBytes(UTF_8);
    assertRefused(file, Limits.defaults(), "line 2: A single item is longer than the limit");
  }

  @Test
  void archivesAreCounted() throws IOException {
    Packing.Entry[] three = {entry("a", "1 2"), entry("b", "1 2"), entry("c", "1 2")};
    assertRefused(Packing.zip(three), SMALL, "more entries than the limit of 2");
    assertRefused(Packing.tar(three), SMALL, "more entries than the limit of 2");
    byte[] nested = "1 2".getBytes(UTF_8);
    for (int layer = 0; layer < 6; layer++) {
      nested = Packing.compressed("gz", nested);
    }
    assertRefused(nested, SMALL, "nesting of archives is deeper than the limit of 5");
  }

  @Test
  void unpackedBytesAreCountedOverAllEntries() throws IOException {
    String padded = "1 2" + "\n".repeat(60_000);
    String cause = "larger than the limit of 100000 bytes";
    assertRefused(Packing.compressed("gz", padded.repeat(2).getBytes(UTF_8)), SMALL, cause);
    assertRefused(Packing.zip(entry("a", padded), entry("b", padded)), SMALL, cause);
  }

  @Test
  void xmlNeverLoadsAnEntity(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("private.txt"), "PRIVATE");
    Path dtd = Files.writeString(folder.resolve("private.dtd"), "<!ENTITY e 'PRIVATE'>");
    List<String> doctypes =
        List.of(
            "[<!ENTITY e SYSTEM '" + text.toUri() + "'>]",
            "[<!ENTITY % p SYSTEM '" + dtd.toUri() + "'> %p;]",
            "[<!ENTITY a 'xx'><!ENTITY e '&a;&a;'>]",
            "SYSTEM '" + dtd.toUri() + "'");
    List<String> bodies =
        List.of(
            "<graphml><graph><node id='n0'><data key='name'>&e;</data></node></graph></graphml>",
            "<graphml><graph><node id='a&e;'/></graph></graphml>",
            "<gexf><graph><nodes><node id='0' label='&e;'/></nodes></graph></gexf>");
    for (String doctype : doctypes) {
      for (String body : bodies) {
        assertThatThrownBy(() -> Reading.one("<!DOCTYPE x " + doctype + ">" + body), doctype + body)
            .isInstanceOf(FormatException.class)
            .hasMessageContaining("entity")
            .hasMessageNotContaining("PRIVATE");
      }
    }
  }
}
