package burnlab.lab.survey;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.picture.layout.Layout;
import burnlab.store.Database;
import burnlab.store.model.StoredGraph;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Measures and lays out graphs. Large ones take turns on one thread, within a part of the heap that
 * the queue never gives to runs, so neither a page nor a run waits for them.
 */
public final class Surveys {
  /** Runs may take three quarters of the heap; this leaves some of the rest for pages. */
  private static final int HEAP_DIVISOR = 6;

  /** Vertices and edges that are measured in less time than a page takes anyway. */
  private static final int SMALL = 30_000;

  private static final Logger LOG = LoggerFactory.getLogger(Surveys.class);

  private final Database database;
  private final Graphs graphs;
  private final long maxBytes;
  private final Background<Measures> measures;
  private final Background<Outcome> layouts;

  /** A layout, or the reason why there is none. */
  public record Outcome(@Nullable Coordinates layout, String whyNone) {}

  public Surveys(Database database, Graphs graphs) {
    this(database, graphs, Runtime.getRuntime().maxMemory() / HEAP_DIVISOR);
  }

  Surveys(Database database, Graphs graphs, long maxBytes) {
    this.database = database;
    this.graphs = graphs;
    this.maxBytes = maxBytes;
    Executor oneThread =
        new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Surveys::daemon);
    measures = new Background<>(oneThread);
    layouts = new Background<>(oneThread);
  }

  /** Empty while the graph is being measured. */
  public Optional<Measures> measures(StoredGraph graph) {
    String key = graph.contentId();
    return graph.vertices() + (long) graph.edges() <= SMALL
        ? Optional.of(measures.now(key, () -> measure(graph)))
        : measures.ifReady(key, () -> measure(graph));
  }

  /** Empty while a large graph is being laid out. */
  public Optional<Outcome> layout(StoredGraph graph) {
    String key = graph.contentId();
    return graph.vertices() <= Layout.MAX_DETAILED
        ? Optional.of(layouts.now(key, () -> new Outcome(Layout.of(graphs.load(graph)), "")))
        : layouts.ifReady(key, () -> layOutLarge(graph));
  }

  private Measures measure(StoredGraph stored) {
    Graph graph = graphs.load(stored);
    return Measures.of(graph, Diameter.bytesNeeded(graph) <= maxBytes);
  }

  private Outcome layOutLarge(StoredGraph stored) {
    Graph graph = graphs.load(stored);
    Coordinates own = Layout.own(graph);
    if (own != null) {
      return new Outcome(own, "");
    }
    byte[] saved = database.read().layouts().find(stored.id());
    if (saved.length > 0) {
      return new Outcome(decode(saved), "");
    }
    if (Layout.bytesNeeded(stored.vertices(), stored.edges(), stored.components()) > maxBytes) {
      return new Outcome(null, "A layout of this graph needs a larger heap (Java’s -Xmx).");
    }
    Coordinates layout = Layout.of(graph);
    if (layout == null) {
      return new Outcome(null, "Distances are so short here that a layout would be a mere ball.");
    }
    byte[] bytes = encode(layout);
    try {
      database.requireSpace(2L * bytes.length);
      database.change(store -> store.layouts().put(stored.id(), bytes));
    } catch (RuntimeException notStored) {
      // The disk is full, the graph is gone, or another process was first. It can be made again.
      LOG.info("The layout of graph {} was not stored: {}", stored.id(), notStored.getMessage());
    }
    return new Outcome(decode(bytes), "");
  }

  /** 16 bits an axis, far finer than the picture. A computed layout has x ≥ 0 and y ≤ 0. */
  private static byte[] encode(Coordinates layout) {
    double span = 1;
    for (int v = 0; v < layout.size(); v++) {
      span = Math.max(span, Math.max(layout.x(v), -layout.y(v)));
    }
    ByteBuffer bytes = ByteBuffer.allocate(2 * Character.BYTES * layout.size());
    for (int v = 0; v < layout.size(); v++) {
      bytes.putChar((char) Math.round(layout.x(v) / span * Character.MAX_VALUE));
      bytes.putChar((char) Math.round(-layout.y(v) / span * Character.MAX_VALUE));
    }
    return bytes.array();
  }

  private static Coordinates decode(byte[] encoded) {
    ByteBuffer bytes = ByteBuffer.wrap(encoded);
    float[] xs = new float[encoded.length / (2 * Character.BYTES)];
    float[] ys = new float[xs.length];
    for (int v = 0; v < xs.length; v++) {
      xs[v] = bytes.getChar();
      ys[v] = -bytes.getChar();
    }
    return new Coordinates(xs, ys);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "survey");
    thread.setDaemon(true);
    return thread;
  }
}
