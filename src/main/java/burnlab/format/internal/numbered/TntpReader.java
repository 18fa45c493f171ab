package burnlab.format.internal.numbered;

import burnlab.format.internal.draft.EdgeValues;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The links of a road network from Transportation Networks for Research. */
public final class TntpReader {
  public static final Format FORMAT =
      Format.of("tntp", "TNTP road network", (text, head, source) -> read(text, source))
          .recognisedBy(
              (head, source) ->
                  head.dataLines().stream()
                      .limit(10)
                      .anyMatch(line -> line.startsWith("<NUMBER OF ")));

  private static final List<String> COLUMNS =
      List.of("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type");
  private static final Pattern COUNT =
      Pattern.compile("\\s*<NUMBER OF (NODES|LINKS)>\\s*(\\d{1,18})\\s*");

  private TntpReader() {}

  private static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    EdgeValues edges = new EdgeValues(source, draft);
    NumberedVertices vertices = null;
    for (Rows rows = new Rows(in, source, Rows.SPACES); rows.nextData(); ) {
      Matcher count = COUNT.matcher(rows.natural(0) < 0 ? rows.wholeLine() : "");
      if (count.matches() && count.group(1).equals("LINKS")) {
        draft.declareEdges(Long.parseLong(count.group(2)), rows.line());
      } else if (count.matches() && vertices == null) {
        vertices = new NumberedVertices(rows, Long.parseLong(count.group(2)), draft);
      } else if (vertices != null && !rows.text(0).matches("[<~].*")) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int field = 2; field < Math.min(rows.count(), 2 + COLUMNS.size()); field++) {
          values.put(COLUMNS.get(field - 2), rows.text(field).replace(";", ""));
        }
        edges.add(vertices.id(rows, 0), vertices.id(rows, 1), values, rows.line());
      }
    }
    if (vertices == null) {
      throw source.notAGraph(
          0, "This TNTP file has no links. They are in the file whose name ends in _net.tntp.");
    }
    draft.directed();
    edges.flush();
    draft.emit(vertices.settle());
  }
}
