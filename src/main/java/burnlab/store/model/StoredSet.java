package burnlab.store.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fixed list of graphs, which all got {@code tag}.
 *
 * @param generator null if the set was made from the graphs that had the tag
 * @param parameters those that vary over the members
 */
public record StoredSet(
    Item item, String tag, @Nullable String generator, List<String> parameters, int size) {

  /** A place in a set, with a value for each of its parameters. One graph may fill several. */
  public record Member(String graphId, String name, List<String> values) {}

  /**
   * A place in a set as it stands now.
   *
   * @param graph null once it has been deleted
   * @param lower the best lower bound whose proof the checker has accepted
   * @param upper the length of the best verified schedule
   */
  public record Entry(
      String name,
      List<String> values,
      @Nullable StoredGraph graph,
      @Nullable Integer lower,
      @Nullable Integer upper) {

    /** Null unless proved. */
    public @Nullable Integer burningNumber() {
      return lower != null && lower.equals(upper) ? lower : null;
    }
  }

  public String id() {
    return item.id();
  }
}
