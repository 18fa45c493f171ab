package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which values become lengths, and when that draws a warning. */
class LengthsTest {
  private static ImportedGraph table(String column, int length) throws IOException {
    return Reading.one(
        "from,to,"
            + column
            + "\na,b,"
            + length
            + "\nb,c,2\nc,d,"
            + length
            + "\nd,e,"
            + length
            + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count",
        "Count",
        "n",
        "num_calls",
        "frequency",
        "rank",
        "rating",
        "season",
        "category",
        "weight_class",
        "Episode No",
        "co-occurrences"
      })
  void aCountRankOrCategoryIsNoLength(String column) throws IOException {
    ImportedGraph graph = table(column, 3);
    assertThat(graph.graph().weighted()).isFalse();
    assertThat(graph.lengthChoices()).containsExactly(column);
  }

  @ParameterizedTest
  @ValueSource(strings = {"length", "Distance (km)", "miles", "travel_time", "cost", "km per day"})
  void aDistanceIsALengthWithoutDoubt(String column) throws IOException {
    ImportedGraph graph = table(column, 3);
    assertThat(graph.lengths()).isEqualTo(column);
    assertThat(graph.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,weight\na,b,2\nb,c,1\n",
        "from,to,value\na,b,2\nb,c,1\n",
        "from,to,affinity\na,b,2\nb,c,1\n",
        "a b 2\nb c 1\n",
        "a b {'weight': 2}\nb c {'weight': 1}\n",
        "*Vertices 3\n*Edges\n1 2 2\n2 3 1\n",
        "0 2 0\n2 0 1\n0 1 0\n",
        "{\"links\": [{\"source\": 1, \"target\": 2, \"value\": 2}, {\"source\": 2, \"target\": 3, \"value\": 1}]}"
      })
  void otherValuesAreLengthsWithAWarningThatEitherAnswerSettles(String file) throws IOException {
    ImportedGraph doubted = Reading.one(file);
    assertThat(doubted.graph().weighted()).isTrue();
    assertThat(doubted.warnings())
        .singleElement()
        .asString()
        .contains("lengths=use", "lengths=ignore");
    ImportedGraph used = Reading.one(file.getBytes(UTF_8), "lengths", "use");
    assertThat(Reading.spelled(used)).isEqualTo(Reading.spelled(doubted));
    assertThat(used.warnings()).isEmpty();
    ImportedGraph ignored = Reading.one(file.getBytes(UTF_8), "lengths", "ignore");
    assertThat(ignored.lengths()).isEqualTo("unit");
    assertThat(ignored.warnings()).isEmpty();
    assertThat(
            Reading.spelled(
                Reading.one(file.getBytes(UTF_8), "lengths", ignored.lengthChoices().get(0))))
        .isEqualTo(Reading.spelled(doubted));
  }

  @Test
  void weightsThatAreAllOneChangeNothing() throws IOException {
    ImportedGraph graph = Reading.one("from,to,weight\na,b,1\nb,c,1.0\n");
    assertThat(graph.lengths()).isEqualTo("unit");
    assertThat(graph.warnings()).isEmpty();
  }

  @Test
  void theOfferedScaleSettlesTheWarning() throws IOException {
    byte[] town = MisreadInputsTest.input("metres.graphml");
    assertThat(Reading.one(town).warnings()).singleElement().asString().contains("scale=120");
    assertThat(Reading.one(town, "scale", "120").warnings()).isEmpty();
  }

  @Test
  void aTableOfAllDistancesIsNotAdvisedToIgnoreThem() throws IOException {
    ImportedGraph graph = Reading.one("0 50 60 70\n50 0 80 90\n60 80 0 40\n70 90 40 0\n");
    assertThat(graph.warnings()).hasSize(2).noneMatch(warning -> warning.contains("ignore"));
  }

  @Test
  void aMeltedMatrixLongerThanTheSampleKeepsOnlyItsEdges() throws IOException {
    StringBuilder file = new StringBuilder("row,col,value\n");
    for (int cell = 0; cell < 80 * 80; cell++) {
      file.append(
          "v"
              + cell / 80
              + ",v"
              + cell % 80
              + (Math.abs(cell / 80 - cell % 80) == 1 ? ",2.5\n" : ",0.0\n"));
    }
    assertThat(
            Reading.one(file.toString().getBytes(UTF_8), "lengths", "ignore").graph().edgeCount())
        .isEqualTo(79);
  }
}
