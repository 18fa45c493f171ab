package burnlab.web.view;

import burnlab.store.model.StoredGraph;
import burnlab.store.query.RunStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page for one's own schedule.
 *
 * @param best the shortest schedule known
 * @param unburned the first vertices that a typed schedule left unburned
 */
public record SubmitView(
    StoredGraph graph, RunStore.@Nullable Bound best, Form form, List<String> unburned) {
  /** The picture shows the rest. */
  public static final int MAX_UNBURNED = 40;
}
