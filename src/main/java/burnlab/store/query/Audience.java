package burnlab.store.query;

import static burnlab.store.schema.Tables.ACCOUNT;
import static burnlab.store.schema.Tables.EXPERIMENT;
import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.GRAPH_SET;
import static burnlab.store.schema.Tables.GRAPH_SOURCE;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.SET_EXPERIMENT;
import static org.jooq.impl.DSL.exists;
import static org.jooq.impl.DSL.noCondition;
import static org.jooq.impl.DSL.selectOne;
import static org.jooq.impl.DSL.trueCondition;
import static org.jooq.impl.DSL.val;

import burnlab.store.model.Item;
import org.jooq.Condition;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/**
 * Who is looking. Members see all of the lab. Through a published item, visitors see what is
 * published, and what the item's owner could publish: rights follow each graph and run, whatever
 * holds it.
 */
public final class Audience {
  public static final Audience MEMBERS = new Audience(null);

  /** Through no item in particular. */
  public static final Audience VISITORS = new Audience("");

  private final @Nullable String publisherId;

  private Audience(@Nullable String publisherId) {
    this.publisherId = publisherId;
  }

  public static Audience visitorsOf(Item published) {
    return new Audience(published.ownerId());
  }

  public boolean seesAll() {
    return publisherId == null;
  }

  /** A lab keeps each graph once, so whoever also added it may give it out as its owner may. */
  Condition graphs() {
    return publisherId == null ? trueCondition() : givenOutBy(val(publisherId));
  }

  private static Condition givenOutBy(Field<String> person) {
    return GRAPH
        .PUBLISHED
        .isTrue()
        .or(GRAPH.OWNER_ID.eq(person))
        .or(isAdmin(person))
        .orExists(
            selectOne()
                .from(GRAPH_SOURCE)
                .where(GRAPH_SOURCE.GRAPH_ID.eq(GRAPH.ID), GRAPH_SOURCE.OWNER_ID.eq(person)));
  }

  Condition runs() {
    return publisherId == null
        ? noCondition()
        : RUN.PUBLISHED
            .isTrue()
            .or(RUN.OWNER_ID.eq(publisherId))
            .or(isAdmin(val(publisherId)))
            .orExists(
                selectOne()
                    .from(EXPERIMENT)
                    .where(EXPERIMENT.ID.eq(RUN.EXPERIMENT_ID), EXPERIMENT.PUBLISHED.isTrue()))
            .orExists(
                selectOne()
                    .from(SET_EXPERIMENT.join(GRAPH_SET).on(GRAPH_SET.ID.eq(SET_EXPERIMENT.SET_ID)))
                    .where(
                        SET_EXPERIMENT.EXPERIMENT_ID.eq(RUN.EXPERIMENT_ID),
                        GRAPH_SET.OWNER_ID.eq(RUN.OWNER_ID),
                        GRAPH_SET.PUBLISHED.isTrue(),
                        // The set's page shows these bounds.
                        exists(
                            selectOne()
                                .from(GRAPH)
                                .where(GRAPH.ID.eq(RUN.GRAPH_ID), givenOutBy(RUN.OWNER_ID)))));
  }

  private static Condition isAdmin(Field<String> person) {
    return exists(selectOne().from(ACCOUNT).where(ACCOUNT.ID.eq(person), ACCOUNT.ADMIN.isTrue()));
  }
}
