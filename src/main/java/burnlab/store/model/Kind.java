package burnlab.store.model;

import burnlab.store.schema.Tables;
import java.util.Locale;
import org.jooq.Table;

/** The things that have a permalink, an owner, a name, notes and tags. */
public enum Kind {
  GRAPH,
  RUN,
  EXPERIMENT,
  SET;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The path of the list of them. */
  public String path() {
    return "/" + word() + "s";
  }

  public String path(String id) {
    return path() + "/" + id;
  }

  public Table<?> table() {
    return switch (this) {
      case GRAPH -> Tables.GRAPH;
      case RUN -> Tables.RUN;
      case EXPERIMENT -> Tables.EXPERIMENT;
      case SET -> Tables.GRAPH_SET;
    };
  }
}
