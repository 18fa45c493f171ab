package burnlab.lab.graph;

import burnlab.graph.Graph;
import burnlab.graph.GraphCodec;
import burnlab.lab.item.Items;
import burnlab.store.Database;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredGraph;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;

/** Finds stored graphs, and keeps the ones in use decoded. */
public final class Graphs {
  private final Database database;
  private final Items items;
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

  private static int kilobytes(Graph graph) {
    return (int) (1 + MemoryEstimate.ofGraph(graph.vertexCount(), graph.edgeCount()) / 1024);
  }
}
