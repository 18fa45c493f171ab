package burnlab.lab.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphNamesTest {
  @ParameterizedTest
  @CsvSource({
    "karate.MTX, karate",
    "NY.gr.xz, NY",
    "trees.g6 #7, trees #7",
    "roads.csv (scale 2), roads (scale 2)",
    "web.v2.txt, web.v2",
    "St.Louis, St.Louis",
    "geometric 0.1, geometric 0.1",
    ".net, .net"
  })
  void onlyFileExtensionsGo(String name, String printed) {
    assertThat(GraphNames.withoutExtension(name)).isEqualTo(printed);
  }
}
