package burnlab.store.query;

import static burnlab.store.schema.Tables.RUN;
import static org.jooq.impl.DSL.and;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.noCondition;

import burnlab.store.model.Listing;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;

/**
 * Searches, filters and sorts runs without reading them all. If some filter leaves few, those are
 * sorted. Otherwise matches are common, and a page of them is picked from an index in the wanted
 * order.
 */
public final class RunSearch {
  /** Counting reads each match, and a lab may hold millions. */
  public static final int MAX_COUNTED = 20_000;

  private static final int FEW = 2000;
  private static final Map<String, Field<?>> COLUMNS =
      Map.of(
          "algorithm", RUN.ALGORITHM,
          "length", RUN.SCHEDULE_LENGTH,
          "lowerBound", RUN.LOWER_BOUND,
          "seconds", RUN.SECONDS);
  private static final Set<String> WITHOUT_FIGURES =
      Set.of(Status.QUEUED.id(), Status.RUNNING.id(), Status.FAILED.id());

  private final DSLContext sql;

  public RunSearch(DSLContext sql) {
    this.sql = sql;
  }

  /** See {@link RunFilter} for the filters. */
  public Listing.Slice<StoredRun> list(Listing listing) {
    List<RunFilter> filters = RunFilter.of(sql, listing);
    Condition wanted = wanted(filters);
    List<Long> page =
        few(filters)
            .map(few -> sorted(few, wanted, listing))
            .orElseGet(() -> inOrder(wanted, listing));
    return Listing.Slice.of(
        sql.selectFrom(RUN)
            .where(RunFilter.among(page))
            .orderBy(listing.order(COLUMNS, RUN.SEQ))
            .fetch(RunRows::read));
  }

  /** How many runs match, counting no further than one past {@link #MAX_COUNTED} under a filter. */
  public int count(Listing listing) {
    List<RunFilter> filters = RunFilter.of(sql, listing);
    Condition wanted = wanted(filters);
    if (filters.isEmpty()) {
      return sql.fetchCount(RUN, wanted);
    }
    Optional<Set<Long>> few = few(filters);
    Table<?> table = using(few.isEmpty() && listing.has("status") ? RUN.STATUS : RUN.SEQ);
    return sql.fetchCount(
        sql.select(RUN.SEQ)
            .from(table)
            .where(few.map(RunFilter::among).orElse(noCondition()), wanted)
            .limit(MAX_COUNTED + 1));
  }

  private Condition wanted(List<RunFilter> filters) {
    return and(filters.stream().map(RunFilter::condition).toList())
        .and(PendingWrites.visibleRuns(sql));
  }

  private Optional<Set<Long>> few(List<RunFilter> filters) {
    return filters.stream().flatMap(filter -> filter.few(sql, FEW).stream()).findFirst();
  }

  private List<Long> sorted(Set<Long> few, Condition wanted, Listing listing) {
    return sql.select(RUN.SEQ)
        .from(using(RUN.SEQ))
        .where(RunFilter.among(few), wanted)
        .orderBy(listing.order(COLUMNS, RUN.SEQ))
        .limit(listing.offset(), listing.limit())
        .fetch(RUN.SEQ);
  }

  private List<Long> inOrder(Condition wanted, Listing listing) {
    Field<?> column = COLUMNS.get(listing.sortColumn());
    if (RUN.ALGORITHM.equals(column)) {
      return walk(RUN.ALGORITHM, wanted, listing, listing.offset());
    }
    if (column == null || WITHOUT_FIGURES.contains(listing.get("status"))) {
      return walk(listing.has("status") ? RUN.STATUS : RUN.SEQ, wanted, listing, listing.offset());
    }
    // Runs without the figure come last in both directions, which no one index gives.
    Condition withFigure =
        wanted.and(column.coerce(Integer.class).between(inline(0), inline(Integer.MAX_VALUE)));
    List<Long> page = new ArrayList<>(walk(column, withFigure, listing, listing.offset()));
    boolean allHaveFigures = listing.get("status").equals("optimal");
    if (page.size() < listing.limit() && !allHaveFigures) {
      int skipped =
          page.isEmpty() && listing.offset() > 0
              ? listing.offset() - sql.fetchCount(using(column), withFigure)
              : 0;
      page.addAll(walk(column, wanted.and(column.isNull()), listing, Math.max(0, skipped)));
    }
    return page.subList(0, Math.min(page.size(), listing.limit()));
  }

  private List<Long> walk(Field<?> column, Condition wanted, Listing listing, int offset) {
    return sql.select(RUN.SEQ)
        .from(using(column))
        .where(wanted)
        .orderBy(
            Stream.of(column, RUN.SEQ)
                .distinct()
                .map(it -> listing.descending() ? it.desc() : it.asc())
                .toList())
        .limit(offset, listing.limit())
        .fetch(RUN.SEQ);
  }

  /** H2 chooses an index without regard to the limit, so it is told which. */
  private Table<?> using(Field<?> first) {
    String index = first.equals(RUN.SEQ) ? "run_list" : "run_list_" + first.getName();
    return sql.family() == SQLDialect.H2 ? RUN.useIndex(index) : RUN;
  }
}
