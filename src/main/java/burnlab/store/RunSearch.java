package burnlab.store;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;

/** Searches, filters and sorts runs. */
public final class RunSearch {
  private final DSLContext sql;

  RunSearch(DSLContext sql) {
    this.sql = sql;
  }

  /** Filters: graph, experiment, algorithm, status (also "optimal"), owner and tag. */
  public Listing.Slice<StoredRun> list(Listing listing) {
    List<Condition> conditions = new ArrayList<>();
    for (String word : listing.words()) {
      conditions.add(
          ItemStore.mentions(Kind.RUN, word)
              .or(RUN.ALGORITHM.containsIgnoreCase(word))
              .or(
                  RUN.GRAPH_ID.in(
                      select(GRAPH.ID).from(GRAPH).where(ItemStore.mentions(Kind.GRAPH, word)))));
    }
    Map.of(
            "graph", RUN.GRAPH_ID,
            "experiment", RUN.EXPERIMENT_ID,
            "algorithm", RUN.ALGORITHM,
            "owner", RUN.OWNER_ID)
        .forEach(
            (filter, column) -> {
              if (listing.has(filter)) {
                conditions.add(column.eq(listing.get(filter)));
              }
            });
    if (listing.get("status").equals("optimal")) {
      conditions.add(RUN.SCHEDULE_LENGTH.eq(RUN.LOWER_BOUND));
    } else if (listing.has("status")) {
      conditions.add(RUN.STATUS.eq(listing.get("status")));
    }
    if (listing.has("tag")) {
      conditions.add(ItemStore.tagged(Kind.RUN, TAG.NAME.eq(listing.get("tag"))));
    }
    Map<String, Field<?>> columns =
        Map.of(
            "algorithm", RUN.ALGORITHM,
            "length", RUN.SCHEDULE_LENGTH,
            "lowerBound", RUN.LOWER_BOUND,
            "seconds", RUN.SECONDS);
    return Listing.Slice.of(
        sql.selectFrom(RUN)
            .where(conditions)
            .orderBy(listing.order(columns, RUN.SEQ))
            .limit(listing.offset(), listing.limit())
            .fetch(RunRows::read));
  }
}
