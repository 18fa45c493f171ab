package burnlab.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ClaimCheck;
import burnlab.burn.result.WarmStart;
import burnlab.format.ImportedGraph;
import burnlab.graph.Graph;
import burnlab.lab.run.Proofs;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results and proofs that a solve starts from. Nothing in them counts until it is checked. */
final class StartFiles implements Closeable {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final String GZIP_MAGIC = "\u001f\u008b";

  /** Shorter than any result, so that a stream of them is not waited for. */
  private static final int HEAD_BYTES = 16;

  private final List<ResultFile> results = new ArrayList<>();
  private final Map<String, InputStream> proofs = new LinkedHashMap<>();
  private boolean used;

  StartFiles(List<String> files, String graphFile) throws IOException {
    if (graphFile.equals(GraphInput.STANDARD_INPUT) && files.contains(graphFile)) {
      throw new IllegalArgumentException("Only one of the files can be standard input.");
    }
    for (String file : files) {
      InputStream in = new BufferedInputStream(GraphInput.open(file));
      if (isProof(in)) {
        proofs.put(file, in);
      } else {
        results.add(new ResultFile(file, in));
      }
    }
  }

  /** The shortest schedule and the highest bound of the files, for the next graph. */
  WarmStart next(ImportedGraph found, Budget checking) {
    if (used && !proofs.isEmpty()) {
      throw new IllegalArgumentException("A proof is for one graph, and the file has more.");
    }
    used = true;
    Graph graph = found.graph();
    WarmStart best = WarmStart.NONE;
    List<Certificate> proved = new ArrayList<>();
    for (Map.Entry<String, InputStream> file : proofs.entrySet()) {
      Certificate proof = proof(graph, file.getKey(), file.getValue());
      proved.add(accepted(file.getKey(), BoundCheck.ofFile(graph, proof, checking)));
      best = best.bestWith(WarmStart.NONE.with(proof));
    }
    for (ResultFile file : results) {
      WarmStart start = result(graph, file.name(), file.nextFor(found.name()));
      Certificate stated = start.certificate();
      // Its own proof file spares finding the steps again.
      boolean known =
          proved.stream()
              .anyMatch(
                  it ->
                      it.lowerBound() == stated.lowerBound()
                          && ClaimCheck.sameWitnesses(it, stated));
      best =
          best.bestWith(
              known
                  ? start
                  : start.with(accepted(file.name(), BoundCheck.of(graph, stated, checking))));
    }
    return best;
  }

  private static Certificate accepted(String file, BoundCheck bound) {
    if (!bound.accepted()) {
      throw new IllegalArgumentException(
          file
              + ": The lower bound "
              + bound.certificate().lowerBound()
              + " to start from is not proved. "
              + bound.verdict().reason()
              + (bound.rejected()
                  ? ""
                  : " Give its proof file as another --from, or a longer --time-limit."));
    }
    return bound.certificate();
  }

  private static WarmStart result(Graph graph, String file, JsonNode json) {
    if (!json.hasNonNull("schedule") && !json.hasNonNull("lowerBound")) {
      throw new IllegalArgumentException(file + " has no \"schedule\" or \"lowerBound\".");
    }
    List<String> otherReading = ClaimCheck.otherReading(graph, json);
    if (!otherReading.isEmpty()) {
      throw new IllegalArgumentException(file + ": " + otherReading.get(0));
    }
    try {
      return WarmStart.read(graph, json);
    } catch (IllegalArgumentException malformed) {
      throw new IllegalArgumentException(file + ": " + malformed.getMessage(), malformed);
    }
  }

  private static Certificate proof(Graph graph, String file, InputStream in) {
    try {
      return Proofs.read(graph, in);
    } catch (IllegalArgumentException malformed) {
      throw new IllegalArgumentException(file + ": " + malformed.getMessage(), malformed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A proof begins with "burnlab-proof" or is gzipped, and JSON can do neither. */
  private static boolean isProof(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    in.reset();
    return head.startsWith(GZIP_MAGIC) || head.replace(BYTE_ORDER_MARK, "").strip().startsWith("b");
  }

  @Override
  public void close() throws IOException {
    for (Closeable file : results) {
      file.close();
    }
    for (Closeable file : proofs.values()) {
      file.close();
    }
  }
}
