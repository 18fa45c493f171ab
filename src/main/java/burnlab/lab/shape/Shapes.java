package burnlab.lab.shape;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.lab.work.Jobs;
import burnlab.picture.layout.Layout;
import burnlab.store.Database;
import burnlab.store.model.Content;
import burnlab.store.model.StoredGraph;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Measures and lays out graphs, large ones in the background, so that no page waits for them. */
public final class Shapes {

  /** Vertices and edges that are measured in less time than a page takes anyway. */
  private static final int SMALL = 30_000;

  private static final Logger LOG = LoggerFactory.getLogger(Shapes.class);

  private final Database database;
  private final Graphs graphs;
  private final long maxBytes;
  private final BackgroundCache<Measures> measures;
  private final BackgroundCache<LayoutResult> layouts;

  /** A layout, or the reason why there is none. */
  public record LayoutResult(@Nullable Coordinates layout, String whyNone) {}

  public Shapes(Database database, Graphs graphs, Jobs jobs) {
    this.database = database;
    this.graphs = graphs;
    maxBytes = jobs.ledger().capacity();
    measures = new BackgroundCache<>(jobs);
    layouts = new BackgroundCache<>(jobs);
  }

  /** Empty while the graph is being measured. */
  public Optional<Measures> measures(StoredGraph graph) {
    String key = graph.contentId();
    return graph.vertices() + (long) graph.edges() <= SMALL
        ? Optional.of(measures.now(key, () -> Measures.of(graphs.load(graph), true)))
        : measures.ifReady(key, "Measuring " + graph.name(), job -> measureLarge(job, graph));
  }

  /** Empty while a large graph is being laid out. */
  public Optional<LayoutResult> layout(StoredGraph graph) {
    String key = graph.contentId();
    return graph.vertices() <= Layout.MAX_DETAILED
        ? Optional.of(layouts.now(key, () -> new LayoutResult(Layout.of(graphs.load(graph)), "")))
        : layouts.ifReady(key, "Laying out " + graph.name(), job -> layOutLarge(job, graph));
  }

  private Measures measureLarge(Job job, StoredGraph stored) {
    Graph graph = graphs.load(stored);
    long bytes = Estimates.ofGraph(stored.vertices(), stored.edges()) + Diameter.bytesNeeded(graph);
    job.reserve(bytes <= maxBytes ? bytes : 0);
    return Measures.of(graph, bytes <= maxBytes);
  }

  private LayoutResult layOutLarge(Job job, StoredGraph stored) {
    Graph graph = graphs.load(stored);
    Coordinates own = Layout.own(graph);
    if (own != null) {
      return new LayoutResult(own, "");
    }
    byte[] saved = database.read().attachments().find(stored.id()).orElse(null);
    if (saved != null) {
      return new LayoutResult(decode(saved), "");
    }
    long needed =
        Estimates.ofGraph(stored.vertices(), stored.edges())
            + Layout.bytesNeeded(stored.vertices(), stored.edges(), stored.components());
    if (needed > maxBytes) {
      return new LayoutResult(null, "A layout of this graph needs a larger heap (Java’s -Xmx).");
    }
    job.reserve(needed);
    Coordinates layout = Layout.of(graph);
    if (layout == null) {
      return new LayoutResult(
          null, "Distances are so short here that a layout would be a mere ball.");
    }
    byte[] bytes = encode(layout);
    try {
      Content content = Content.of(bytes);
      database
          .stage()
          .content(content)
          .finish(
              store ->
                  store
                      .graphs()
                      .find(stored.id())
                      .ifPresent(it -> store.attachments().put(it.id(), content)));
    } catch (RuntimeException notStored) {
      // The disk is full, or another process was first. It can be made again.
      LOG.info("The layout of graph {} was not stored: {}", stored.id(), notStored.getMessage());
    }
    return new LayoutResult(decode(bytes), "");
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
}
