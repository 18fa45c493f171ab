package burnlab.web.graph;

import burnlab.store.model.StoredGraph;
import burnlab.web.view.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page for one's own schedule.
 *
 * @param best the length of the shortest schedule known
 * @param unburned the first vertices that a typed schedule left unburned
 */
public record SubmitView(
    StoredGraph graph, @Nullable Integer best, Form form, List<String> unburned) {
  /** The picture shows the rest. */
  public static final int MAX_UNBURNED = 40;
}
