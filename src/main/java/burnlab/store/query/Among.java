package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.select;

import burnlab.store.model.Kind;
import org.jooq.Field;
import org.jooq.SortOrder;

/** The runs that a best bound is sought among: those of one problem that an audience may see. */
public record Among(String problem, Audience audience) {
  /** What a graph's lists and pages show. */
  public static final Among BURNING = new Among("burning", Audience.MEMBERS);

  public Among seenBy(Audience other) {
    return new Among(problem, other);
  }

  /** Ordering by the whole index lets H2 read one row instead of sorting all of them. */
  <T> Field<T> ofHighestBound(Field<T> column) {
    return first(column, RUN.LOWER_BOUND, SortOrder.DESC);
  }

  <T> Field<T> ofShortestSchedule(Field<T> column) {
    return first(column, RUN.SCHEDULE_LENGTH, SortOrder.ASC);
  }

  private <T> Field<T> first(Field<T> column, Field<Integer> figure, SortOrder order) {
    return field(
        select(column)
            .from(RUN)
            .where(
                RUN.GRAPH_ID.eq(GRAPH.ID),
                RUN.PROBLEM.eq(inline(problem)),
                figure.between(1, Integer.MAX_VALUE),
                ItemStore.visible(Kind.RUN),
                audience.runs())
            .orderBy(RUN.GRAPH_ID.sort(order), RUN.PROBLEM.sort(order), figure.sort(order))
            .limit(1));
  }
}
