package burnlab.census;

import static java.nio.charset.StandardCharsets.US_ASCII;

import burnlab.format.GraphExport;
import burnlab.format.ImportedGraph;
import burnlab.format.model.Graph6Shortcut;
import burnlab.graph.Graph;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * A census under way. One thread feeds it graphs, others solve them in batches, and the batches are
 * added up in the order of the input. So at any moment the counts are exactly those of the first
 * graphs, and the output does not depend on the number of threads.
 */
public final class Census implements Consumer<ImportedGraph>, Graph6Shortcut, AutoCloseable {
  /** A few milliseconds of work: enough to hide the cost of handing it over. */
  private static final int BATCH_LINES = 4096;

  private static final int BATCH_BYTES = 1 << 17;

  /** Keeps all threads busy behind a slow batch, and bounds the memory. */
  private static final int BATCHES_PER_THREAD = 4;

  /**
   * How to count.
   *
   * @param timeLimit for each graph that goes to {@code best}, and again for checking its proof
   * @param printed the burning numbers whose graphs are printed
   * @param conjecturedBound on the burning number of a connected graph, by its order
   */
  public record Settings(
      int threads, Duration timeLimit, IntPredicate printed, IntUnaryOperator conjecturedBound) {}

  private final Settings settings;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Consumer<ImportedGraph> remarks;
  private final ExecutorService solvers;
  private final Semaphore room;
  private final CensusCounts counts = new CensusCounts();
  private boolean reported;
  private CompletableFuture<?> added = CompletableFuture.completedFuture(null);
  private byte[] bytes = new byte[BATCH_BYTES];
  private final int[] ends = new int[BATCH_LINES];
  private int lines;
  private int filled;

  /** Graphs that were asked for go to {@code out}; {@code remarks} sees each graph object read. */
  public Census(
      Settings settings, PrintWriter out, PrintWriter err, Consumer<ImportedGraph> remarks) {
    this.settings = settings;
    this.out = out;
    this.err = err;
    this.remarks = remarks;
    this.room = new Semaphore(BATCHES_PER_THREAD * settings.threads());
    this.solvers = Executors.newFixedThreadPool(settings.threads());
  }

  @Override
  public void accept(ImportedGraph found) {
    remarks.accept(found);
    Graph graph = found.graph();
    if (graph.vertexCount() <= MAX_VERTICES && GraphExport.GRAPH6.refusal(graph).isEmpty()) {
      byte[] line = CensusPart.graph6(graph).getBytes(US_ASCII);
      acceptLine(line, 0, line.length);
    } else {
      flush();
      submit(() -> new CensusPart(settings).solve(graph, found.name()));
    }
  }

  @Override
  public void acceptLine(byte[] line, int start, int end) {
    int length = end - start;
    if (lines == BATCH_LINES || filled + length > bytes.length) {
      flush();
      // Repeated edges can make a sparse6 line of any length.
      bytes = length > bytes.length ? new byte[length] : bytes;
    }
    System.arraycopy(line, start, bytes, filled, length);
    filled += length;
    ends[lines++] = filled;
  }

  /** Starts on the graphs taken so far, without waiting for a full batch. */
  public void flush() {
    if (lines > 0) {
      byte[] batch = Arrays.copyOf(bytes, filled);
      int[] batchEnds = Arrays.copyOf(ends, lines);
      lines = 0;
      filled = 0;
      submit(() -> new CensusPart(settings).solveLines(batch, batchEnds));
    }
  }

  private void submit(Supplier<CensusPart> work) {
    room.acquireUninterruptibly();
    if (added.isCompletedExceptionally()) {
      awaitAdded();
    }
    added =
        added
            .thenAcceptBoth(
                CompletableFuture.supplyAsync(work, solvers), (earlier, part) -> add(part))
            .whenComplete((done, failure) -> room.release());
  }

  private synchronized void add(CensusPart part) {
    if (!reported) {
      counts.add(part.counts);
      out.append(part.printed).flush();
      err.append(part.warnings).flush();
    }
  }

  /** Waits until every graph taken has been counted. */
  public void finish() {
    flush();
    awaitAdded();
  }

  private void awaitAdded() {
    try {
      added.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  public synchronized long counted() {
    return counts.graphs();
  }

  /** Prints the counts and stops counting. Any thread may call it; only the first call prints. */
  public synchronized void report(PrintWriter to, boolean json, boolean complete) {
    if (!reported) {
      reported = true;
      to.append(json ? counts.json(complete) : counts.text(complete)).flush();
    }
  }

  @Override
  public void close() {
    solvers.shutdownNow();
  }
}
