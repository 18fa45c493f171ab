package burnlab.format.internal.unpack;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Encodings;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.markup.Xml;
import burnlab.format.internal.table.Sample;
import burnlab.format.internal.table.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook. Each visible sheet is turned into CSV and read like any other table. */
final class WorkbookReader {
  static final String WORKBOOK = "xl/workbook.xml";
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 8;

  interface Parts {
    @Nullable InputStream open(String name) throws IOException;
  }

  private interface Visitor {
    void visit(Xml element) throws IOException;
  }

  private final Parts parts;
  private final Source source;
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> styleIsDate = new ArrayList<>();
  private long held;

  private WorkbookReader(Parts parts, Source source) {
    this.parts = parts;
    this.source = source;
  }

  static void read(Parts parts, Source source) throws IOException {
    new WorkbookReader(parts, source).read();
  }

  private void read() throws IOException {
    Map<String, String> targets = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> targets.put(xml.required("Id"), xml.required("Target")));
    Map<String, String> sheets = new LinkedHashMap<>();
    visit(
        WORKBOOK,
        "sheet",
        xml -> {
          String target = targets.getOrDefault(xml.attribute("id"), "");
          if (xml.attribute("state").matches("|visible")) {
            sheets.put(
                xml.required("name"),
                target.startsWith("/") ? target.substring(1) : "xl/" + target);
          }
        });
    visit("xl/sharedStrings.xml", "si", xml -> strings.add(hold(Sheet.richText(xml))));
    readStyles();

    Bundle bundle = new Bundle(source.reportedAs(Tables.XLSX), "workbook");
    for (Map.Entry<String, String> named : sheets.entrySet()) {
      bundle.addSheet(
          sheets.size() == 1 ? source.name() : source.name() + " #" + named.getKey(),
          source.place() + ", sheet " + Messages.quote(named.getKey()),
          part -> readSheet(named.getValue(), named.getKey(), part));
    }
    bundle.finish();
  }

  private void readSheet(String file, String name, Source part) throws IOException {
    Sheet sheet = new Sheet(strings, styleIsDate, part);
    visit(file, "row", sheet::addRow);
    if (sheet.isEmpty()) {
      return;
    }
    part.note("The graph was read from the sheet " + Messages.quote(name) + " of a workbook.");
    PeekableStream text = new PeekableStream(new ByteArrayInputStream(sheet.toCsv()));
    Head head = Head.of(text);
    if (!part.isVertexData(text, head)) {
      Tables.read(text, head, Sample.of(head, part, ','), part);
    }
  }

  /** Spreadsheets turn 1.5 into the first of May, and then store it as a number near 45,000. */
  private void readStyles() throws IOException {
    Set<String> dateFormats = new HashSet<>(Set.of("14", "15", "16", "17", "22"));
    visit(
        "xl/styles.xml",
        "numFmt|cellXfs",
        xml -> {
          if (xml.name().equals("numFmt")) {
            if (xml.attribute("formatCode")
                .replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.", "")
                .matches("(?i).*[dy].*")) {
              dateFormats.add(hold(xml.attribute("numFmtId")));
            }
            return;
          }
          for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
            styleIsDate.add(dateFormats.contains(hold(xml.attribute("numFmtId"))));
          }
        });
  }

  private String hold(String text) throws FormatException {
    held += text.length() + 48;
    if (held > MAX_BYTES) {
      throw GraphDraft.outOfHeap(source, 0);
    }
    return text;
  }

  private void visit(String part, String elements, Visitor visitor) throws IOException {
    Set<String> names = Set.of(elements.split("\\|"));
    InputStream in = parts.open(part);
    if (in != null) {
      Xml xml = new Xml(Encodings.toUtf8(new PeekableStream(in), source), source);
      while (xml.nextWithin(0)) {
        if (names.contains(xml.name())) {
          visitor.visit(xml);
        }
      }
    }
  }
}
