package burnlab.store.query;

import static burnlab.store.schema.Tables.EXPERIMENT;
import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.GRAPH_SET;
import static burnlab.store.schema.Tables.GRAPH_SOURCE;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.SET_EXPERIMENT;
import static burnlab.store.schema.Tables.SET_MEMBER;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.falseCondition;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.lower;
import static org.jooq.impl.DSL.not;
import static org.jooq.impl.DSL.notExists;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectCount;
import static org.jooq.impl.DSL.selectOne;

import burnlab.store.model.Interval;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.Status;
import burnlab.store.model.StoredSet;
import burnlab.store.schema.tables.records.GraphSetRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;

/** Queries on sets of graphs. */
public final class SetStore {
  private final DSLContext sql;

  public SetStore(DSLContext sql) {
    this.sql = sql;
  }

  public void insert(StoredSet set) {
    GraphSetRecord row = new GraphSetRecord();
    ItemStore.write(sql, set.item(), row);
    row.setGraphTag(set.tag());
    row.setGenerator(set.generator());
    row.setParameters(String.join(",", set.parameters()));
    row.setMembers(set.size());
    sql.insertInto(GRAPH_SET).set(row).execute();
  }

  public void addMember(StoredSet set, int place, StoredSet.Member member) {
    sql.insertInto(SET_MEMBER)
        .values(set.id(), place, member.graphId(), member.name(), String.join(",", member.values()))
        .execute();
  }

  Optional<StoredSet> hiddenBy(String writeId) {
    return sql.selectFrom(GRAPH_SET)
        .where(GRAPH_SET.WRITE_ID.eq(writeId))
        .fetchOptional(SetStore::read);
  }

  public Optional<StoredSet> find(String id) {
    return sql.selectFrom(GRAPH_SET)
        .where(GRAPH_SET.ID.eq(id), ItemStore.visible(Kind.SET))
        .fetchOptional(SetStore::read);
  }

  /** The sets of this owner that hold this graph, newest first. */
  public List<StoredSet> holding(String graphId, String ownerId) {
    return sql.selectFrom(GRAPH_SET)
        .where(
            GRAPH_SET.OWNER_ID.eq(ownerId),
            GRAPH_SET.ID.in(setsOf(graphId)),
            ItemStore.visible(Kind.SET))
        .orderBy(GRAPH_SET.SEQ.desc())
        .fetch(SetStore::read);
  }

  /** Those that the audience may see, in the set's order, each with its best bounds. */
  public List<StoredSet.MemberState> entries(StoredSet set, Among runs) {
    Field<Integer> lower = runs.ofHighestBound(RUN.LOWER_BOUND).as("best_lower");
    Field<Integer> upper = runs.ofShortestSchedule(RUN.SCHEDULE_LENGTH).as("best_upper");
    return sql.select(SET_MEMBER.NAME, SET_MEMBER.PARAMETER_VALUES, lower, upper)
        .select(GRAPH.fields())
        .from(
            SET_MEMBER
                .leftJoin(GRAPH)
                .on(GRAPH.ID.eq(SET_MEMBER.GRAPH_ID), ItemStore.visible(Kind.GRAPH)))
        .where(SET_MEMBER.SET_ID.eq(set.id()), GRAPH.ID.isNull().or(runs.audience().graphs()))
        .orderBy(SET_MEMBER.PLACE)
        .fetch(
            row ->
                new StoredSet.MemberState(
                    row.get(SET_MEMBER.NAME),
                    split(row.get(SET_MEMBER.PARAMETER_VALUES)),
                    row.get(GRAPH.ID) == null ? null : GraphStore.read(row.into(GRAPH)),
                    new Interval(row.get(lower), row.get(upper))));
  }

  /** Filters: {@code tag} and {@code owner}. */
  public Listing.Slice<StoredSet> list(Listing listing) {
    Map<String, Field<?>> columns =
        Map.of("name", lower(GRAPH_SET.NAME), "graphs", GRAPH_SET.MEMBERS);
    return Listing.Slice.of(
        sql.selectFrom(GRAPH_SET)
            .where(ItemStore.matching(Kind.SET, listing))
            .orderBy(listing.order(columns, GRAPH_SET.SEQ))
            .limit(listing.offset(), listing.limit())
            .fetch(SetStore::read));
  }

  public int count(Listing listing) {
    return sql.fetchCount(GRAPH_SET, ItemStore.matching(Kind.SET, listing));
  }

  public void addExperiment(StoredSet set, String experimentId) {
    sql.insertInto(SET_EXPERIMENT).values(experimentId, set.id()).execute();
  }

  /** Oldest first. */
  public List<Item> experiments(StoredSet set) {
    return sql.selectFrom(EXPERIMENT)
        .where(EXPERIMENT.ID.in(experimentIds(set)), ItemStore.visible(Kind.EXPERIMENT))
        .orderBy(EXPERIMENT.SEQ)
        .fetch(row -> ItemStore.read(Kind.EXPERIMENT, row));
  }

  /**
   * Those of its experiments that are deleted with it: its owner's, unless they or a run are
   * published.
   */
  public List<String> experimentsGoingWith(StoredSet set) {
    return experiments(set).stream()
        .filter(it -> it.ownerId().equals(set.item().ownerId()) && !it.published())
        .filter(it -> !sql.fetchExists(RUN, RUN.EXPERIMENT_ID.eq(it.id()), RUN.PUBLISHED.isTrue()))
        .map(Item::id)
        .toList();
  }

  /** The runs of its experiments that are still to finish, or to have their proofs checked. */
  public int countPendingRuns(StoredSet set) {
    return sql.fetchCount(
        RUN,
        RUN.EXPERIMENT_ID.in(experimentIds(set)),
        RUN.STATUS
            .in(Status.QUEUED.id(), Status.RUNNING.id())
            .or(RUN.PROOF_STATUS.eq(ProofStatus.WAITING.id())));
  }

  /** Whether a published set of its owner's opens this graph or experiment. */
  public boolean publishes(Item item) {
    Condition holds =
        switch (item.kind()) {
          case GRAPH -> GRAPH_SET.ID.in(setsOf(item.id()));
          // The runs of an experiment tell of each graph, so none may be withheld.
          case EXPERIMENT ->
              GRAPH_SET
                  .ID
                  .in(
                      select(SET_EXPERIMENT.SET_ID)
                          .from(SET_EXPERIMENT)
                          .where(SET_EXPERIMENT.EXPERIMENT_ID.eq(item.id())))
                  .andNotExists(
                      selectOne()
                          .from(SET_MEMBER.join(GRAPH).on(GRAPH.ID.eq(SET_MEMBER.GRAPH_ID)))
                          .where(
                              SET_MEMBER.SET_ID.eq(GRAPH_SET.ID),
                              not(Audience.visitorsOf(item).graphs())));
          case RUN, SET -> falseCondition();
        };
    return sql.fetchExists(
        GRAPH_SET,
        holds,
        GRAPH_SET.OWNER_ID.eq(item.ownerId()),
        GRAPH_SET.PUBLISHED.isTrue(),
        ItemStore.visible(Kind.SET));
  }

  public List<String> graphIds(StoredSet set) {
    return sql.selectDistinct(SET_MEMBER.GRAPH_ID)
        .from(SET_MEMBER)
        .where(SET_MEMBER.SET_ID.eq(set.id()), SET_MEMBER.GRAPH_ID.isNotNull())
        .fetch(SET_MEMBER.GRAPH_ID);
  }

  /** Those of the set's graphs that show no sign of having a use apart from it. */
  public List<String> usedOnlyBy(
      StoredSet set, List<String> experimentsGoing, List<String> graphIds) {
    String owner = set.item().ownerId();
    Condition runElsewhere =
        RUN.EXPERIMENT_ID
            .isNull()
            .and(RUN.OWNER_ID.ne(owner).or(RUN.PUBLISHED.isTrue()))
            .or(RUN.EXPERIMENT_ID.isNotNull().and(RUN.EXPERIMENT_ID.notIn(experimentsGoing)));
    List<String> graphs = new ArrayList<>();
    for (List<String> batch : Batches.of(graphIds)) {
      graphs.addAll(
          sql.select(GRAPH.ID)
              .from(GRAPH)
              .where(
                  GRAPH.ID.in(batch),
                  ItemStore.visible(Kind.GRAPH),
                  GRAPH.OWNER_ID.eq(owner),
                  GRAPH.PUBLISHED.isFalse(),
                  GRAPH.NOTES.eq(""),
                  field(selectCount().from(GRAPH_SOURCE).where(GRAPH_SOURCE.GRAPH_ID.eq(GRAPH.ID)))
                      .eq(1),
                  notExists(
                      selectOne()
                          .from(TAG)
                          .where(TAG.ITEM_ID.eq(GRAPH.ID), TAG.NAME.ne(set.tag()))),
                  notExists(
                      selectOne()
                          .from(SET_MEMBER)
                          .where(SET_MEMBER.GRAPH_ID.eq(GRAPH.ID), SET_MEMBER.SET_ID.ne(set.id()))),
                  notExists(selectOne().from(RUN).where(RUN.GRAPH_ID.eq(GRAPH.ID), runElsewhere)))
              .fetch(GRAPH.ID));
    }
    return graphs;
  }

  public int countRunsOutsideExperiments(List<String> graphIds) {
    return Batches.of(graphIds).stream()
        .mapToInt(batch -> sql.fetchCount(RUN, RUN.GRAPH_ID.in(batch), RUN.EXPERIMENT_ID.isNull()))
        .sum();
  }

  private static Select<Record1<String>> setsOf(String graphId) {
    return select(SET_MEMBER.SET_ID).from(SET_MEMBER).where(SET_MEMBER.GRAPH_ID.eq(graphId));
  }

  private static Select<Record1<String>> experimentIds(StoredSet set) {
    return select(SET_EXPERIMENT.EXPERIMENT_ID)
        .from(SET_EXPERIMENT)
        .where(SET_EXPERIMENT.SET_ID.eq(set.id()));
  }

  private static List<String> split(String joined) {
    return joined.isEmpty() ? List.of() : List.of(joined.split(",", -1));
  }

  private static StoredSet read(GraphSetRecord row) {
    return new StoredSet(
        ItemStore.read(Kind.SET, row),
        row.getGraphTag(),
        row.getGenerator(),
        split(row.getParameters()),
        row.getMembers());
  }
}
