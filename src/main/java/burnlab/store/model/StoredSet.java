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
   * @param bounds the best that any run has proved
   */
  public record MemberState(
      String name, List<String> values, @Nullable StoredGraph graph, Interval bounds) {}

  public String id() {
    return item.id();
  }
}
