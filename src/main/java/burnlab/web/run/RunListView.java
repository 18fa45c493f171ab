package burnlab.web.run;

import burnlab.store.model.Listing;
import burnlab.store.query.RunSearch;
import burnlab.web.view.RunRow;
import burnlab.web.view.Text;
import java.util.List;
import java.util.Map;

/**
 * A page of runs, with the choices for its filters.
 *
 * @param within the names of the graph and experiment that the list is narrowed to, by filter
 */
public record RunListView(
    Listing listing,
    List<RunRow> rows,
    boolean more,
    int counted,
    List<String> tags,
    Map<String, String> owners,
    Map<String, String> within) {

  public String total() {
    return listing.filtered() && counted > RunSearch.MAX_COUNTED
        ? "over " + Text.count(RunSearch.MAX_COUNTED, "run", "runs")
        : Text.count(counted, "run", "runs");
  }
}
