package burnlab.web.view;

import burnlab.store.RunStore;
import burnlab.store.Source;
import burnlab.store.StoredGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph's page, showing one of its sources. */
public record GraphView(
    StoredGraph graph,
    About about,
    Source source,
    List<Source> sources,
    @Nullable StoredGraph parent,
    List<StoredGraph> gadgets,
    RunStore.Bounds best,
    List<RunRow> runs,
    Form form) {

  public String path() {
    return graph.item().path();
  }

  /** Whether the visit follows an upload or a reading that gave a graph the lab already had. */
  public boolean alreadyStored() {
    return !form.failed() && !form.get("source").isEmpty();
  }
}
