package burnlab.web.view;

import burnlab.store.model.StoredGraph;
import java.util.List;

/** The newest graphs and runs. */
public record HomeView(List<StoredGraph> graphs, List<RunRow> runs) {}
