package burnlab.web.experiment;

import burnlab.store.model.Listing;
import burnlab.store.query.ExperimentStore;
import java.util.List;
import java.util.Map;

/** A page of experiments, with the choices for its filters. */
public record ExperimentListView(
    Listing listing,
    List<ExperimentStore.Listed> rows,
    boolean more,
    int total,
    Map<String, List<String>> tagsById,
    List<String> tags,
    Map<String, String> owners) {}
