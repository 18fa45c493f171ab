package burnlab.format.upload;

import burnlab.format.ImportOptions;
import burnlab.format.ImportedGraph;
import burnlab.format.Limits;
import burnlab.format.internal.draft.LengthChecks;
import burnlab.format.internal.table.Tables;
import burnlab.format.internal.unpack.EntryName;
import burnlab.format.internal.unpack.Importer;
import burnlab.format.model.TablePreview;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads files for people who can then be shown what was read, and be asked. */
public final class UploadReader {
  private UploadReader() {}

  /** Shows {@code tables} each table before it is read, in case it is then refused. */
  public static void read(
      InputStream in,
      String fileName,
      ImportOptions options,
      Limits limits,
      Consumer<ImportedGraph> each,
      Consumer<TablePreview> tables)
      throws IOException {
    Importer.read(in, fileName, options, limits, each, tables);
  }

  /** Whether the name is that of a table of nodes or coordinates, which needs a file of edges. */
  public static boolean suggestsVertexData(String fileName) {
    return new EntryName(fileName).suggestsVertexData();
  }

  public static boolean isAdjacencyList(String format) {
    return format.equals(Tables.ADJACENCY_LIST.id());
  }

  public static boolean hasUnitLengths(Graph graph) {
    return LengthChecks.allOne(graph);
  }

  /** Empty if the graph's own scale suits its lengths. */
  public static Optional<BigDecimal> fittingScale(Graph graph) {
    return LengthChecks.fittingScale(graph);
  }
}
