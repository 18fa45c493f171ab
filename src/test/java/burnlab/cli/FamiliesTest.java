package burnlab.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files are nauty's output; the counts by burning number were found by brute force. */
class FamiliesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "geng-c-7.g6.xz | {2=500, 3=353}",
        "geng-7.g6.xz | {2=534, 3=494, 4=11, 5=3, 6=1, 7=1}",
        "gentreeg-14.s6.xz | {2=2, 3=1607, 4=1550}"
      })
  void aWholeFamilyIsProvedFromOneStream(String file, String counts) throws IOException {
    List<ObjectNode> results =
        Terminal.run("solve", Path.of("src/test/resources/families", file), "--json").jsonLines();
    assertThat(results).allMatch(result -> result.get("optimal").asBoolean());
    assertThat(
            results.stream()
                .collect(groupingBy(it -> it.get("length").asInt(), TreeMap::new, counting()))
                .toString())
        .isEqualTo(counts);
  }
}
