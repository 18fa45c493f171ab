package burnlab.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens compressed files, and hands the text to the reader of its format. */
record Unpacker(ImportOptions options, Limits limits) {
  void read(InputStream in, String name, Consumer<ImportedGraph> each) throws IOException {
    Lookahead text = new Lookahead(in);
    if (text.at(0) == 0x1f || text.at(0) == 0xfd) {
      read(
          text.at(0) == 0x1f ? new GzipCompressorInputStream(text) : new XZInputStream(text),
          name,
          each);
      return;
    }
    Source source = new Source(name, options, limits, each);
    Head head = Head.of(text);
    if (MatrixMarketReader.recognises(head)) {
      MatrixMarketReader.read(text, source);
    } else if (DimacsReader.recognises(head)) {
      DimacsReader.read(text, source);
    } else if (BurningLayoutReader.recognises(head)) {
      BurningLayoutReader.read(text, source);
    } else {
      readEdges(new Rows(text, source, Rows.SPACES), source);
    }
  }

  private void readEdges(Rows rows, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, Format.EDGES);
    SeenVertices vertices = new SeenVertices(source);
    while (rows.nextData()) {
      int u = vertices.id(rows, 0);
      if (rows.count() > 1) {
        draft.edge(
            u, vertices.id(rows, 1), options.ignoresLengths() ? "" : rows.text(2), rows.line());
      }
    }
    draft.emit(vertices.settle(draft));
  }
}
