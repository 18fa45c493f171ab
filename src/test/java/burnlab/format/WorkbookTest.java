package burnlab.format;

import static burnlab.format.Packing.row;
import static burnlab.format.Packing.workbook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final List<String> STRINGS =
      List.of(
          "<t>Roads</t>",
          "<t>From</t>",
          "<t>To</t>",
          "<t>Length</t>",
          "<r><t>Bern, </t></r><r><t>Mitte</t></r><rPh><t>x</t></rPh>");

  @Test
  void aTableMayStandAnywhereUnderATitle() throws IOException {
    String sheet =
        """
        <row r='2'><c r='C2' t='s'><v>0</v></c></row>
        <row r='4'><c r='C4' t='s'><v>1</v></c><c r='D4' t='s'><v>2</v></c><c r='E4' t='s'><v>3</v></c></row>
        <row r='5'><c r='C5' t='s'><v>4</v></c><c r='D5'><v>7</v></c><c r='E5'><v>1.1000000000000001</v></c></row>
        <row r='7'><c r='C7'><v>7</v></c><c r='D7' t='str'><v>#8</v></c><c r='E7'><f>1/2</f><v>0.5</v></c></row>
        """;
    ImportedGraph graph = Reading.one(workbook(STRINGS, sheet, ""));
    assertThat(Reading.spelled(graph)).isEqualTo("Bern, Mitte~7=1.1, 7~#8=0.5");
    assertThat(graph.format()).isEqualTo("xlsx");
  }

  @Test
  void eachSheetIsAGraph() throws IOException {
    String matrix = row("", "a", "b") + row("a", 0, 1) + row("b", 1, 0);
    List<ImportedGraph> graphs = Reading.all(workbook(STRINGS, row(1, 2) + row(2, 3), matrix));
    assertThat(graphs)
        .extracting(graph -> graph.name() + ": " + Reading.spelled(graph))
        .containsExactly("file #One: 1~2, 2~3", "file #Two: a~b");
  }

  @Test
  void aSheetOfVerticesCompletesTheGraphWhateverItsName() throws IOException {
    String vertices = row("Id", "Label") + row(1, "Ann") + row(2, "Bob") + row(3, "Cy");
    byte[] file = workbook(STRINGS, vertices, row("Source", "Target") + row(1, 2));
    assertThat(Reading.spelled(Reading.one(file))).isEqualTo("1~2, 3");
    assertThat(Reading.spelled(Reading.one(file, "labels", "Label"))).isEqualTo("Ann~Bob, Cy");
  }

  @Test
  void aBadSheetIsSkippedWithAWarning() throws IOException {
    ImportedGraph graph =
        Reading.one(workbook(STRINGS, row(1, 2, -1) + row(2, 3, 1), row(1, 2) + row(2, 3)));
    assertThat(Reading.spelled(graph)).isEqualTo("1~2, 2~3");
    assertThat(graph.warnings()).singleElement().asString().contains("sheet \"One\", line 1");
    String damaged = "<row><c t='s'><v>99</v></c></row>";
    assertThat(Reading.one(workbook(STRINGS, row(1, 2), damaged)).warnings())
        .singleElement()
        .asString()
        .contains("sheet \"Two\"");
  }

  @Test
  void aLengthThatBecameADateIsRefusedWithItsRow() throws IOException {
    String date = "<row r='5'><c><v>2</v></c><c><v>3</v></c><c s='1'><v>46143</v></c></row>";
    byte[] file = workbook(STRINGS, row("from", "to", "length") + row(1, 2, 3) + date, "");
    assertThatThrownBy(() -> Reading.all(file))
        .hasMessageContaining("sheet \"One\", line 5: The length \"2026-05-01\" is not a number");
  }
}
