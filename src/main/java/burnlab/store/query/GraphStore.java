package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.count;
import static org.jooq.impl.DSL.lower;

import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import burnlab.store.schema.tables.records.GraphRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;

/** Queries on graphs. */
public final class GraphStore {
  private final DSLContext sql;

  public GraphStore(DSLContext sql) {
    this.sql = sql;
  }

  public void insert(StoredGraph graph) {
    GraphRecord row = new GraphRecord();
    ItemStore.write(graph.item(), row);
    row.setFingerprint(graph.fingerprint());
    row.setContentId(graph.contentId());
    row.setVertices(graph.vertices());
    row.setEdges(graph.edges());
    row.setComponents(graph.components());
    row.setWeighted(graph.weighted());
    sql.insertInto(GRAPH).set(row).execute();
  }

  public Optional<StoredGraph> find(String id) {
    return sql.selectFrom(GRAPH).where(GRAPH.ID.eq(id)).fetchOptional(GraphStore::read);
  }

  public Optional<StoredGraph> withFingerprint(String fingerprint) {
    return sql.selectFrom(GRAPH)
        .where(GRAPH.FINGERPRINT.eq(fingerprint))
        .fetchOptional(GraphStore::read);
  }

  public Map<String, StoredGraph> byId(Collection<String> ids) {
    Map<String, StoredGraph> found = new HashMap<>();
    for (List<String> batch : ExperimentRuns.batches(List.copyOf(ids))) {
      found.putAll(
          sql.selectFrom(GRAPH).where(GRAPH.ID.in(batch)).fetchMap(GRAPH.ID, GraphStore::read));
    }
    return found;
  }

  /** How many graphs have each tag, in the tags' order. */
  public Map<String, Integer> countByTag() {
    return sql.select(TAG.NAME, count())
        .from(TAG)
        .where(TAG.KIND.eq(Kind.GRAPH.word()))
        .groupBy(TAG.NAME)
        .orderBy(TAG.NAME)
        .fetchMap(TAG.NAME, count());
  }

  /** All graphs with this tag, oldest first. */
  public List<StoredGraph> tagged(String tag) {
    return sql.selectFrom(GRAPH)
        .where(ItemStore.tagged(Kind.GRAPH, TAG.NAME.eq(tag)))
        .orderBy(GRAPH.SEQ)
        .fetch(GraphStore::read);
  }

  /** Filters: {@code tag}, {@code owner}, and {@code kind} (weighted, unweighted, disconnected). */
  public Listing.Slice<StoredGraph> list(Listing listing) {
    List<Condition> conditions = new ArrayList<>();
    listing.words().forEach(word -> conditions.add(ItemStore.mentions(Kind.GRAPH, word)));
    if (listing.has("tag")) {
      conditions.add(ItemStore.tagged(Kind.GRAPH, TAG.NAME.eq(listing.get("tag"))));
    }
    if (listing.has("owner")) {
      conditions.add(GRAPH.OWNER_ID.eq(listing.get("owner")));
    }
    switch (listing.get("kind")) {
      case "weighted" -> conditions.add(GRAPH.WEIGHTED.isTrue());
      case "unweighted" -> conditions.add(GRAPH.WEIGHTED.isFalse());
      case "disconnected" -> conditions.add(GRAPH.COMPONENTS.gt(1));
      default -> {}
    }
    Map<String, Field<?>> columns =
        Map.of(
            "name", lower(GRAPH.NAME),
            "vertices", GRAPH.VERTICES,
            "edges", GRAPH.EDGES,
            "components", GRAPH.COMPONENTS);
    return Listing.Slice.of(
        sql.selectFrom(GRAPH)
            .where(conditions)
            .orderBy(listing.order(columns, GRAPH.SEQ))
            .limit(listing.offset(), listing.limit())
            .fetch(GraphStore::read));
  }

  /** Deletes the graph with its runs, and the files that no other graph came from. */
  public void delete(StoredGraph graph) {
    List<String> files = new SourceStore(sql).fileContentIds(graph.id());
    ItemStore items = new ItemStore(sql);
    items.delete(Kind.RUN, RUN.GRAPH_ID.eq(graph.id()));
    items.delete(graph.item());
    ContentStore contents = new ContentStore(sql);
    contents.deleteIfUnused(graph.contentId());
    files.forEach(contents::deleteIfUnused);
  }

  private static StoredGraph read(GraphRecord row) {
    return new StoredGraph(
        ItemStore.read(Kind.GRAPH, row),
        row.getFingerprint(),
        row.getContentId(),
        row.getVertices(),
        row.getEdges(),
        row.getComponents(),
        row.getWeighted());
  }
}
