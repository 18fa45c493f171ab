package burnlab.lab.graph;

import burnlab.format.model.LengthsOption;
import burnlab.graph.Graph;
import burnlab.graph.GraphCodec;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.item.Items;
import burnlab.lab.request.Refusal;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.model.Kind;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds stored graphs, and keeps the ones in use decoded. */
public final class Graphs {
  private final Database database;
  private final Items items;
  private final Object adding = new Object();
  private final Cache<String, Graph> decoded =
      Caffeine.newBuilder()
          .softValues()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / 1024)
          .weigher((String id, Graph graph) -> kilobytes(graph))
          .build();

  public Graphs(Database database, Items items) {
    this.database = database;
    this.items = items;
  }

  /** Runs a write that adds graphs. Such writes take turns, as two could add the same graph. */
  public <T> T add(Job job, Function<GraphWrite, T> work) {
    synchronized (adding) {
      return work.apply(
          new GraphWrite(database.read(), database.stage().checking(job::check), job.owner()));
    }
  }

  /** Stores a generated graph, or a gadget of the graph {@code parentGraphId}. */
  public Added add(Job job, PreparedGraph graph, @Nullable String parentGraphId) {
    return add(
        job,
        write -> {
          write.add(graph, new Source(0, null, parentGraphId, graph.details()), null);
          return write.commit((store, added) -> {}).get(0);
        });
  }

  /** For the end of a write, whose graphs were looked up before it began. */
  public static void requireAll(Store store, Stream<String> ids) {
    if (!store.graphs().allExist(ids.distinct().toList())) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "A graph that this needs was just deleted, so nothing was stored.");
    }
  }

  public StoredGraph get(String id) {
    return database.read().graphs().find(id).orElseThrow(() -> items.missing(Kind.GRAPH, id));
  }

  public Graph load(StoredGraph graph) {
    return decoded.get(
        graph.contentId(), id -> GraphCodec.decode(database.read().contents().bytes(id)));
  }

  public Graph load(String id) {
    return load(get(id));
  }

  /** By the graph's first source, which is the one that is published with it. */
  public ReadingSummary summary(StoredGraph graph) {
    return summary(
        graph, database.read().sources().firstOfEach(List.of(graph.id())).get(graph.id()));
  }

  public ReadingSummary summary(StoredGraph graph, @Nullable Source source) {
    if (source == null) {
      throw items.missing(Kind.GRAPH, graph.id());
    }
    Source.Lengths lengths = lengths(graph, source.details());
    return new ReadingSummary(
        lengths.from(),
        new BigDecimal(lengths.scale()),
        graph.components(),
        source.details().warnings());
  }

  /** 0.1.0 did not record them, so there the graph and its options must tell. */
  public Source.Lengths lengths(StoredGraph graph, Source.Details details) {
    if (details.lengths() != null) {
      return details.lengths();
    }
    if (!graph.weighted() && details.options().scale().isEmpty()) {
      return new Source.Lengths(LengthsOption.UNIT, "1", "");
    }
    String asked =
        new LengthsOption(
                details.options().lengths().isEmpty() ? "auto" : details.options().lengths())
            .name();
    String name =
        asked != null
            ? asked
            : details.lengthChoices().size() == 1
                ? details.lengthChoices().get(0)
                : LengthsOption.UNNAMED;
    return PreparedGraph.lengths(load(graph), name.matches("\\d+") ? "column " + name : name);
  }

  private static int kilobytes(Graph graph) {
    return (int) (1 + Estimates.ofGraph(graph.vertexCount(), graph.edgeCount()) / 1024);
  }
}
