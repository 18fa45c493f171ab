package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpecimensTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @ParameterizedTest
  @MethodSource("burnlab.format.Specimen#all")
  void isReadAlikeHoweverItWasSaved(Specimen specimen) throws IOException {
    String text = specimen.text();
    List<byte[]> saved =
        new ArrayList<>(
            List.of(
                specimen.bytes(),
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_16LE),
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16BE)));
    if (WINDOWS.newEncoder().canEncode(text)) {
      saved.add(text.getBytes(WINDOWS));
    }
    for (byte[] file : saved) {
      check(specimen, file, specimen + ", saving " + saved.indexOf(file));
    }
  }

  private static void check(Specimen specimen, byte[] file, String what) throws IOException {
    if (!specimen.expected("error").isEmpty()) {
      assertThatThrownBy(() -> Reading.all(file, specimen.options(), Limits.defaults()), what)
          .as(what)
          .isInstanceOf(FormatException.class)
          .hasMessageContainingAll(specimen.expected("error").toArray(String[]::new));
      return;
    }
    List<ImportedGraph> graphs = Reading.all(file, specimen.options(), Limits.defaults());
    assertThat(graphs.stream().map(graph -> graph.format() + ": " + Reading.spelled(graph)))
        .as(what)
        .isEqualTo(specimen.expectedGraphs());
    ImportedGraph first = graphs.get(0);
    for (String note : specimen.expected("note")) {
      assertThat(String.join(" ", first.notes())).as(what).contains(note);
    }
    for (String warning : specimen.expected("warning")) {
      assertThat(String.join(" ", first.warnings())).as(what).contains(warning);
    }
    // Nearly every specimen with values draws this one, which LengthsTest covers.
    assertThat(first.warnings())
        .as(what)
        .filteredOn(warning -> !warning.contains("tie strengths"))
        .hasSameSizeAs(specimen.expected("warning"));
    for (String choices : specimen.expected("choices")) {
      assertThat(String.join(", ", first.lengthChoices())).as(what).isEqualTo(choices);
    }
  }
}
