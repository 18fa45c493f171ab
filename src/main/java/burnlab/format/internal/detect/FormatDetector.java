package burnlab.format.internal.detect;

import burnlab.format.internal.input.Encodings;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.list.DictListReader;
import burnlab.format.internal.list.ExportedListReader;
import burnlab.format.internal.list.LglReader;
import burnlab.format.internal.list.MultilineListReader;
import burnlab.format.internal.list.PairListReader;
import burnlab.format.internal.markup.DotReader;
import burnlab.format.internal.markup.GexfReader;
import burnlab.format.internal.markup.GmlReader;
import burnlab.format.internal.markup.GraphMlReader;
import burnlab.format.internal.markup.JsonReader;
import burnlab.format.internal.markup.Xml;
import burnlab.format.internal.numbered.BurningLayoutReader;
import burnlab.format.internal.numbered.DimacsReader;
import burnlab.format.internal.numbered.Graph6Reader;
import burnlab.format.internal.numbered.MatrixMarketReader;
import burnlab.format.internal.numbered.MetisReader;
import burnlab.format.internal.numbered.PajekReader;
import burnlab.format.internal.numbered.SteinerReader;
import burnlab.format.internal.table.AdjacencyListReader;
import burnlab.format.internal.table.EdgeTableReader;
import burnlab.format.internal.table.KonectReader;
import burnlab.format.internal.table.MatrixLayout;
import burnlab.format.internal.table.MatrixReader;
import burnlab.format.internal.table.PrintedMatrix;
import burnlab.format.internal.table.Sample;
import burnlab.format.internal.table.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Recognises the format of a text from its start, the unmistakable formats first, and reads it. */
public final class FormatDetector {
  private FormatDetector() {}

  public static void read(PeekableStream bytes, Source source) throws IOException {
    PeekableStream text = new PeekableStream(Encodings.toUtf8(bytes, source));
    Format chosen = source.chosenFormat();
    if (chosen == null && Graph6Reader.recognises(text)) {
      Graph6Reader.read(text, source);
      return;
    }
    OtherFiles.refuseByFirstBytes(text, source);
    Head head = Head.of(text);
    if (head.complete() && head.dataLines().isEmpty() && chosen != Format.CSV) {
      throw source.notAGraph(
          0,
          head.comments().isEmpty()
              ? "The file is empty."
              : "The graph is empty: the file has only comments.");
    }
    if ((chosen == null || chosen == Format.MATRIX) && PrintedMatrix.read(head, source)) {
      return;
    }
    switch (chosen != null ? chosen : recognise(head, source)) {
      case GRAPH6, SPARSE6 -> Graph6Reader.read(text, source);
      case GRAPHML -> GraphMlReader.read(text, source);
      case GEXF -> GexfReader.read(text, source);
      case JSON -> JsonReader.read(text, source);
      case GML -> GmlReader.read(text, source);
      case DOT -> DotReader.read(text, source);
      case PAJEK -> PajekReader.read(text, source);
      case MATRIX_MARKET -> MatrixMarketReader.read(text, source);
      case DIMACS, PACE -> DimacsReader.read(text, source);
      case STEINER -> SteinerReader.read(text, source);
      case KONECT, BIPARTITE -> KonectReader.read(text, head, source);
      case BURNING -> BurningLayoutReader.read(text, head, source);
      case METIS -> MetisReader.read(text, source);
      case DICTS -> DictListReader.read(text, source);
      case MULTILINE_LIST -> MultilineListReader.read(text, source);
      case LGL -> LglReader.read(text, source);
      case PAIRS -> PairListReader.read(text, head, source);
      default -> {
        if (ExportedListReader.recognises(head)) {
          ExportedListReader.read(text, source);
        } else {
          readTable(text, head, Separators.sample(head, source), source);
        }
      }
    }
  }

  /** {@link Format#EDGES} stands for any table. */
  private static Format recognise(Head head, Source source) throws IOException {
    if (ExportedListReader.recognises(head)) {
      return Format.EDGES;
    } else if (MatrixMarketReader.recognises(head)) {
      return Format.MATRIX_MARKET;
    } else if (KonectReader.recognises(head)) {
      return Format.KONECT;
    } else if (Xml.recognises(head)) {
      return Xml.format(head, source);
    } else if (PairListReader.recognises(head)) {
      return Format.PAIRS;
    } else if (JsonReader.recognises(head)) {
      return Format.JSON;
    } else if (PajekReader.recognises(head)) {
      return Format.PAJEK;
    } else if (GmlReader.recognises(head)) {
      return Format.GML;
    } else if (DotReader.recognises(head)) {
      return Format.DOT;
    } else if (DimacsReader.recognises(head)) {
      return Format.DIMACS;
    } else if (SteinerReader.recognises(head)) {
      return Format.STEINER;
    } else if (BurningLayoutReader.recognises(head)) {
      return Format.BURNING;
    } else if (MetisReader.recognises(head, source)) {
      return Format.METIS;
    } else if (LglReader.recognises(head, source)) {
      return Format.LGL;
    } else if (MultilineListReader.recognises(head)) {
      return Format.MULTILINE_LIST;
    } else if (DictListReader.recognises(head)) {
      return Format.DICTS;
    } else if (Graph6Reader.recognises(head)) {
      return Format.GRAPH6;
    }
    OtherFiles.refuseText(head, source);
    return Format.EDGES;
  }

  public static void readTable(InputStream text, Head head, Sample sample, Source source)
      throws IOException {
    Source.Container container = source.container();
    if (container != null && container.takesAsVertices(text, head, sample.separator(), source)) {
      return;
    }
    Format chosen = source.chosenFormat();
    if (chosen == null || chosen == Format.MATRIX || chosen == Format.CSV) {
      Optional<MatrixLayout> matrix = MatrixLayout.find(sample, chosen == Format.MATRIX);
      if (matrix.isPresent()) {
        MatrixReader.read(text, sample, matrix.get(), source);
        return;
      } else if (chosen == Format.MATRIX) {
        throw source.error(0, "The file holds no matrix.");
      }
      MatrixLayout.refuseLabelsInALaterColumn(sample, source);
    }
    if (chosen == Format.SIF
        || (chosen == null && AdjacencyListReader.recognisesSif(sample, source))) {
      AdjacencyListReader.read(text, head, sample, Format.SIF, source);
    } else if (chosen == Format.ADJACENCY_LIST
        || (chosen == null && AdjacencyListReader.recognises(head, sample))) {
      AdjacencyListReader.read(text, head, sample, Format.ADJACENCY_LIST, source);
    } else {
      EdgeTableReader.read(text, head, sample, source);
    }
  }
}
