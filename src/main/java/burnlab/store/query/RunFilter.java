package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.falseCondition;
import static org.jooq.impl.DSL.or;
import static org.jooq.impl.DSL.select;

import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** One thing that a list asks of a run: any of some conditions, each of which an index answers. */
record RunFilter(List<Condition> alternatives) {

  private static final int MAX_LISTED = 2000;

  /** Filters: words, graph, experiment, algorithm, status (also "optimal"), owner and tag. */
  static List<RunFilter> of(DSLContext sql, Listing listing) {
    List<RunFilter> filters = new ArrayList<>();
    if (listing.has("tag")) {
      filters.add(of(runsWhere(sql, ItemStore.tagged(Kind.RUN, TAG.NAME.eq(listing.get("tag"))))));
    }
    addEquality(filters, listing.get("experiment"), RUN.EXPERIMENT_ID);
    addEquality(filters, listing.get("graph"), RUN.GRAPH_ID);
    addEquality(filters, listing.get("algorithm"), RUN.ALGORITHM);
    addEquality(filters, listing.get("owner"), RUN.OWNER_ID);
    if (listing.get("status").equals("optimal")) {
      filters.add(of(RUN.STATUS.eq(Status.DONE.id()).and(RUN.SCHEDULE_LENGTH.eq(RUN.LOWER_BOUND))));
    } else {
      addEquality(filters, listing.get("status"), RUN.STATUS);
    }
    if (!listing.words().isEmpty()) {
      List<String> algorithms = algorithmsInUse(sql);
      listing.words().forEach(word -> filters.add(mentioning(sql, word, algorithms)));
    }
    return filters;
  }

  private static RunFilter of(Condition only) {
    return new RunFilter(List.of(only));
  }

  private static void addEquality(List<RunFilter> filters, String wanted, Field<String> column) {
    if (!wanted.isEmpty()) {
      filters.add(of(column.eq(wanted)));
    }
  }

  /** The word is looked for in the few places that have text, rather than in every run. */
  private static RunFilter mentioning(DSLContext sql, String word, List<String> algorithms) {
    List<Condition> alternatives = new ArrayList<>();
    algorithms.stream()
        .filter(algorithm -> algorithm.contains(word.toLowerCase(Locale.ROOT)))
        .forEach(algorithm -> alternatives.add(RUN.ALGORITHM.eq(algorithm)));
    alternatives.add(in(sql, RUN.GRAPH_ID, GRAPH, GRAPH.ID, ItemStore.mentions(Kind.GRAPH, word)));
    alternatives.add(runsWhere(sql, ItemStore.tagged(Kind.RUN, TAG.NAME.containsIgnoreCase(word))));
    alternatives.add(runsWhere(sql, RUN.ID.eq(word)));
    alternatives.add(
        runsWhere(
            sql,
            RUN.DESCRIBED
                .eq(true)
                .and(RUN.NAME.containsIgnoreCase(word).or(RUN.NOTES.containsIgnoreCase(word)))));
    return new RunFilter(alternatives);
  }

  /** One step through the index for each. */
  private static List<String> algorithmsInUse(DSLContext sql) {
    List<String> algorithms = new ArrayList<>();
    for (String next = after(sql, ""); next != null; next = after(sql, next)) {
      algorithms.add(next);
    }
    return algorithms;
  }

  private static @Nullable String after(DSLContext sql, String algorithm) {
    // Given "greater than", H2 would step over every run of this algorithm.
    return sql.select(RUN.ALGORITHM)
        .from(RUN)
        .where(RUN.ALGORITHM.ge(algorithm + " "))
        .orderBy(RUN.ALGORITHM)
        .limit(1)
        .fetchOne(RUN.ALGORITHM);
  }

  private static Condition runsWhere(DSLContext sql, Condition which) {
    return in(sql, RUN.SEQ, RUN, RUN.SEQ, which);
  }

  /** Lists the matching keys in the statement, unless they are too many for one. */
  private static <T> Condition in(
      DSLContext sql, Field<T> column, Table<?> table, Field<T> key, Condition which) {
    List<T> keys = sql.select(key).from(table).where(which).limit(MAX_LISTED + 1).fetch(key);
    return keys.size() > MAX_LISTED
        ? column.in(select(key).from(table).where(which))
        : in(column, keys);
  }

  static Condition among(Collection<Long> seqs) {
    return in(RUN.SEQ, seqs);
  }

  /** H2 looks a value up among constants, but compares it with bound values one by one. */
  private static <T> Condition in(Field<T> column, Collection<T> values) {
    return values.isEmpty()
        ? falseCondition()
        : column.in(values.stream().map(value -> DSL.inline(value, column)).toList());
  }

  Condition condition() {
    return or(alternatives);
  }

  /** The runs that pass, unless there are more than {@code most}. */
  Optional<Set<Long>> few(DSLContext sql, int most) {
    Set<Long> found = new HashSet<>();
    for (Condition alternative : alternatives) {
      found.addAll(sql.select(RUN.SEQ).from(RUN).where(alternative).limit(most + 1).fetch(RUN.SEQ));
      if (found.size() > most) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }
}
