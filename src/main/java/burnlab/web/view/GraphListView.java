package burnlab.web.view;

import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.RunStore;
import java.util.List;
import java.util.Map;

/** A page of graphs, with the choices for its filters. */
public record GraphListView(
    Listing listing,
    List<Row> rows,
    boolean more,
    int total,
    List<String> tags,
    Map<String, String> owners) {

  /** A graph; {@code warned} if reading its file gave a warning. */
  public record Row(StoredGraph graph, List<String> tags, RunStore.Bounds best, boolean warned) {}
}
