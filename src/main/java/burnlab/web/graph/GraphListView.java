package burnlab.web.graph;

import burnlab.store.model.BestKnown;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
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
  public record Row(StoredGraph graph, List<String> tags, BestKnown best, boolean warned) {}
}
