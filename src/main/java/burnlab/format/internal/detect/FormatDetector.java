package burnlab.format.internal.detect;

import burnlab.format.internal.input.Encodings;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.numbered.Graph6Reader;
import burnlab.format.internal.table.ExportedListReader;
import burnlab.format.internal.table.PrintedMatrix;
import burnlab.format.internal.table.Tables;
import java.io.IOException;

/** Recognises the format of a text from its start, the unmistakable formats first, and reads it. */
public final class FormatDetector {
  private FormatDetector() {}

  public static void read(PeekableStream bytes, Source source) throws IOException {
    PeekableStream text = new PeekableStream(Encodings.toUtf8(bytes, source));
    Format chosen = source.chosenFormat();
    if (source.undecided() && Graph6Reader.recognises(text)) {
      Graph6Reader.read(text, source);
      return;
    }
    OtherFiles.refuseByFirstBytes(text, source);
    Head head = Head.of(text);
    if (head.complete() && head.dataLines().isEmpty() && chosen != Tables.CSV) {
      throw source.notAGraph(
          0,
          head.comments().isEmpty()
              ? "The file is empty."
              : "The graph is empty: the file has only comments.");
    }
    if (source.isVertexData(text, head)
        || ((source.undecided() || chosen == Tables.MATRIX) && PrintedMatrix.read(head, source))) {
      return;
    }
    Format format = chosen != null ? chosen : recognise(head, source);
    if (!format.guessed()) {
      source.recognisedByMarker();
    }
    format.read(text, head, source);
  }

  private static Format recognise(Head head, Source source) throws IOException {
    if (!ExportedListReader.recognises(head)) {
      for (Format format : Formats.ALL) {
        // Whoever names columns has a table, whatever else its shape may suggest.
        if (!(format.guessed() && source.columnsChosen()) && format.recognises(head, source)) {
          return format;
        }
      }
      if (!source.columnsChosen()) {
        OtherFiles.refuseText(head, source);
      }
    }
    return Tables.EDGES;
  }
}
