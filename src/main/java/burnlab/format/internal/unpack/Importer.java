package burnlab.format.internal.unpack;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.Limits;
import burnlab.format.internal.detect.Formats;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.LengthChecks;
import burnlab.format.internal.draft.Subgraphs;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.CallerStream;
import burnlab.format.internal.input.Source;
import burnlab.format.model.Graph6Shortcut;
import burnlab.format.model.ReadOptions;
import burnlab.format.model.TablePreview;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one input from start to finish, as {@code GraphFiles.read} promises. */
public final class Importer {
  private Importer() {}

  /** Shows {@code tables} each table before it is read, and again once its columns are known. */
  public static void read(
      InputStream in,
      String fileName,
      ReadOptions options,
      Limits limits,
      Consumer<ImportedGraph> each,
      @Nullable Consumer<TablePreview> tables)
      throws IOException {
    boolean[] inConsumer = {false};
    Source source =
        new Source(
            fileName,
            fileName,
            options,
            Formats.chosenIn(options),
            limits,
            graph -> {
              ImportedGraph finished = finish(graph, options);
              inConsumer[0] = true;
              each.accept(finished);
              inConsumer[0] = false;
            });
    if (each instanceof Graph6Shortcut shortcut) {
      source.offer(shortcut);
    }
    source.sendPreviewsTo(tables);
    CallerStream stream = new CallerStream(in);
    try {
      new Unpacker().read(stream, source, 0);
    } catch (FormatException refusal) {
      stream.rethrowFailure();
      throw refusal;
    } catch (OutOfMemoryError full) {
      // The limits estimate memory, and other threads share the heap.
      if (inConsumer[0]) {
        throw full;
      }
      throw GraphDraft.outOfHeap(source, 0);
    }
  }

  /** What must wait until the other files of an archive have had their say. */
  private static ImportedGraph finish(ImportedGraph read, ReadOptions options) {
    ImportedGraph kept = options.largestComponent() ? Subgraphs.largestComponent(read) : read;
    return LengthChecks.scaleWarning(kept.graph())
        .map(warning -> new Amendment(kept).warn(warning).build())
        .orElse(kept);
  }
}
