package burnlab.web.home;

import burnlab.store.model.StoredGraph;
import burnlab.web.view.RunRow;
import java.util.List;

/** The newest graphs and runs. */
public record HomeView(List<StoredGraph> graphs, List<RunRow> runs) {}
