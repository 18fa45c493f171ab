package burnlab.web.graph;

import burnlab.format.GraphFiles;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import burnlab.web.view.About;
import burnlab.web.view.Form;
import burnlab.web.view.RunRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph's page, showing one of its sources. */
public record GraphView(
    StoredGraph graph,
    ShapeView shape,
    About about,
    ReadingView reading,
    boolean originalOpens,
    List<Source> sources,
    @Nullable StoredGraph parent,
    List<StoredGraph> gadgets,
    BestKnown best,
    List<RunRow> runs,
    Form form) {

  public Source source() {
    return reading.source();
  }

  public String path() {
    return graph.item().path();
  }

  public String formatTitle() {
    String id = source().details().format();
    return GraphFiles.formats().stream()
        .filter(format -> format.id().equals(id))
        .map(format -> format.title())
        .findAny()
        .orElse(id);
  }

  /** Whether the visit follows an upload or a reading that gave a graph the lab already had. */
  public boolean alreadyStored() {
    return !form.failed() && !form.get("source").isEmpty();
  }
}
