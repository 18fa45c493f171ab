package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.coalesce;
import static org.jooq.impl.DSL.falseCondition;
import static org.jooq.impl.DSL.lower;
import static org.jooq.impl.DSL.not;

import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import burnlab.store.schema.tables.records.GraphRecord;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Queries on graphs. */
public final class GraphStore {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?: ?\\.\\. ?(\\d{1,9}))?");
  private static final Field<Integer> BEST_LENGTH =
      Among.BURNING.ofShortestSchedule(RUN.SCHEDULE_LENGTH);

  /** Never null. The column of lower bounds holds only those that the checker has accepted. */
  private static final Condition PROVED =
      coalesce(Among.BURNING.ofHighestBound(RUN.LOWER_BOUND), 0).eq(coalesce(BEST_LENGTH, -1));

  private final DSLContext sql;

  public GraphStore(DSLContext sql) {
    this.sql = sql;
  }

  /** Graphs are added in turns, so a hidden one with this fingerprint is on its way out. */
  public void insert(StoredGraph graph) {
    GraphRecord twin =
        sql.fetchOne(
            GRAPH, GRAPH.FINGERPRINT.eq(graph.fingerprint()), not(ItemStore.visible(Kind.GRAPH)));
    if (twin != null) {
      new PendingWrites(sql).abandon(twin.getWriteId());
      twin.setFingerprint(twin.getId());
      twin.update();
    }
    GraphRecord row = new GraphRecord();
    ItemStore.write(sql, graph.item(), row);
    row.setFingerprint(graph.fingerprint());
    row.setContentId(graph.contentId());
    row.setVertices(graph.vertices());
    row.setEdges(graph.edges());
    row.setComponents(graph.components());
    row.setWeighted(graph.weighted());
    sql.insertInto(GRAPH).set(row).execute();
  }

  public Optional<StoredGraph> find(String id) {
    return sql.selectFrom(GRAPH)
        .where(GRAPH.ID.eq(id), ItemStore.visible(Kind.GRAPH))
        .fetchOptional(GraphStore::read);
  }

  public Optional<StoredGraph> withFingerprint(String fingerprint) {
    return sql.selectFrom(GRAPH)
        .where(GRAPH.FINGERPRINT.eq(fingerprint), ItemStore.visible(Kind.GRAPH))
        .fetchOptional(GraphStore::read);
  }

  public Map<String, StoredGraph> byId(Collection<String> ids) {
    Map<String, StoredGraph> found = new HashMap<>();
    for (List<String> batch : Batches.of(List.copyOf(ids))) {
      found.putAll(
          sql.selectFrom(GRAPH)
              .where(GRAPH.ID.in(batch), ItemStore.visible(Kind.GRAPH))
              .fetchMap(GRAPH.ID, GraphStore::read));
    }
    return found;
  }

  /** For distinct ids. */
  public boolean allExist(List<String> ids) {
    return Batches.of(ids).stream()
        .allMatch(
            batch ->
                sql.fetchCount(GRAPH, GRAPH.ID.in(batch), ItemStore.visible(Kind.GRAPH))
                    == batch.size());
  }

  /** How many of these graphs exist, and are not for this audience. */
  public int countWithheld(List<String> ids, Audience audience) {
    return Batches.of(ids).stream()
        .mapToInt(batch -> sql.fetchCount(GRAPH, GRAPH.ID.in(batch), not(audience.graphs())))
        .sum();
  }

  /** How many graphs have each tag, in the tags' order. */
  public Map<String, Integer> countByTag() {
    return sql.select(TAG.NAME, DSL.count())
        .from(TAG)
        .where(TAG.KIND.eq(Kind.GRAPH.word()), PendingWrites.visible(TAG.WRITE_ID))
        .groupBy(TAG.NAME)
        .orderBy(TAG.NAME)
        .fetchMap(TAG.NAME, DSL.count());
  }

  /** All graphs with this tag, oldest first. */
  public List<StoredGraph> tagged(String tag) {
    return sql.selectFrom(GRAPH)
        .where(ItemStore.tagged(Kind.GRAPH, TAG.NAME.eq(tag)), ItemStore.visible(Kind.GRAPH))
        .orderBy(GRAPH.SEQ)
        .fetch(GraphStore::read);
  }

  /**
   * Filters: {@code tag}, {@code owner}, {@code kind} (weighted, unweighted, disconnected), {@code
   * proved} (yes, no), and {@code b}, a proved burning number or a range such as 4..6. Sorting by
   * {@code b} goes by the best schedule.
   */
  public Listing.Slice<StoredGraph> list(Listing listing) {
    Map<String, Field<?>> columns =
        Map.of(
            "name",
            lower(GRAPH.NAME),
            "b",
            BEST_LENGTH,
            "vertices",
            GRAPH.VERTICES,
            "edges",
            GRAPH.EDGES,
            "components",
            GRAPH.COMPONENTS);
    return Listing.Slice.of(
        sql.selectFrom(GRAPH)
            .where(matching(listing))
            .orderBy(listing.order(columns, GRAPH.SEQ))
            .limit(listing.offset(), listing.limit())
            .fetch(GraphStore::read));
  }

  public int count(Listing listing) {
    return sql.fetchCount(GRAPH, matching(listing));
  }

  private static List<Condition> matching(Listing listing) {
    List<Condition> conditions = ItemStore.matching(Kind.GRAPH, listing);
    switch (listing.get("kind")) {
      case "weighted" -> conditions.add(GRAPH.WEIGHTED.isTrue());
      case "unweighted" -> conditions.add(GRAPH.WEIGHTED.isFalse());
      case "disconnected" -> conditions.add(GRAPH.COMPONENTS.gt(1));
      default -> {}
    }
    switch (listing.get("proved")) {
      case "yes" -> conditions.add(PROVED);
      case "no" -> conditions.add(not(PROVED));
      default -> {}
    }
    if (listing.has("b")) {
      Matcher range = RANGE.matcher(listing.get("b"));
      conditions.add(
          range.matches() ? provedWithin(range.group(1), range.group(2)) : falseCondition());
    }
    return conditions;
  }

  private static Condition provedWithin(String from, @Nullable String to) {
    return BEST_LENGTH
        .between(Integer.valueOf(from), Integer.valueOf(to == null ? from : to))
        .and(PROVED);
  }

  static StoredGraph read(GraphRecord row) {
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
