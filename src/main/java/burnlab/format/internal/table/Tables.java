package burnlab.format.internal.table;

import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The formats that are rows of fields, and the choice among them once the rows are split. */
public final class Tables {
  public static final Format EDGES =
      Format.of(
              "edges",
              "Edge list (every row is an edge)",
              Tables::read,
              "edgelist",
              "edge-list",
              "snap",
              "txt")
          .guessedBy((head, source) -> false);
  public static final Format COUNTS = EDGES.variant("counts", "Edge list after a line of counts");
  public static final Format NUMBERED_EDGES =
      EDGES.variant("numbered-edges", "Edge list with an edge number first");
  public static final Format CSV =
      EDGES.variant("csv", "Edge table with a header (CSV, TSV)", "tsv");
  public static final Format ADJACENCY_LIST =
      EDGES.variant("adjacency-list", "Adjacency list", "adjlist");
  public static final Format SIF = EDGES.variant("sif", "Cytoscape SIF");
  public static final Format MATRIX = EDGES.variant("matrix", "Adjacency matrix");
  public static final Format XLSX = EDGES.variant("xlsx", "Excel workbook");

  private Tables() {}

  private static void read(InputStream text, Head head, Source source) throws IOException {
    if (ExportedListReader.recognises(head)) {
      source.recognisedByMarker();
      ExportedListReader.read(text, source);
      return;
    }
    Format chosen = source.chosenFormat();
    boolean mayHoldSeveral =
        !source.columnsChosen() && (chosen == null || chosen == MATRIX || chosen == ADJACENCY_LIST);
    if (!mayHoldSeveral || !Blocks.read(text, head, source)) {
      read(text, head, Separators.sample(head, source), source);
    }
  }

  public static void read(InputStream text, Head head, Sample sample, Source source)
      throws IOException {
    source.preview(
        () ->
            sample.preview(source, TableHeader.find(sample, head, false).line(sample), List.of()));
    Format chosen = source.chosenFormat();
    boolean melted =
        chosen == MATRIX
            && sample.widest() > 2
            && sample.size() > sample.widest() + 1
            && MatrixMargins.find(sample, false).isEmpty();
    if (melted || (source.columnsChosen() && chosen != ADJACENCY_LIST && chosen != SIF)) {
      EdgeTableReader.read(text, head, sample, source);
      return;
    }
    if (chosen == null || chosen == MATRIX || chosen == CSV) {
      Optional<MatrixLayout> matrix = MatrixMargins.find(sample, chosen == MATRIX);
      if (matrix.isPresent()) {
        MatrixReader.read(text, sample, matrix.get(), source);
        return;
      } else if (chosen == MATRIX) {
        throw source.error(0, "The file holds no matrix.");
      }
      MatrixLayout.refuseLabelsInALaterColumn(sample, source);
    }
    if (chosen == SIF || (chosen == null && AdjacencyListReader.recognisesSif(sample, source))) {
      AdjacencyListReader.read(text, head, sample, SIF, source);
    } else if (chosen == ADJACENCY_LIST
        || (chosen == null && AdjacencyListReader.recognises(head, sample))) {
      AdjacencyListReader.read(text, head, sample, ADJACENCY_LIST, source);
    } else {
      if (chosen == null && VertexTable.describesVertices(sample)) {
        source.warn(
            "The table seems to describe vertices, not edges. If its columns are the ends of edges, set ends=1,2.");
      }
      EdgeTableReader.read(text, head, sample, source);
    }
  }
}
