package burnlab.web.view;

import burnlab.store.model.StoredGraph;
import java.util.List;

/** The form for one's own schedule, with the vertices that the last try left unburned. */
public record SubmitView(StoredGraph graph, Form form, List<String> unburned, boolean cutShort) {}
