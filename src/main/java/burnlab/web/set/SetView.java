package burnlab.web.set;

import burnlab.burn.Version;
import burnlab.lab.set.SetReport;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Item;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.table.Table;
import burnlab.web.view.About;
import burnlab.web.view.Citation;
import burnlab.web.view.Form;
import burnlab.web.view.Page;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set's page.
 *
 * @param axis the one of {@code axes} that b is shown against
 * @param pendingRuns those of its experiments that are queued, running or being checked
 * @param bounds with their runs, for the graphs on this page of the table
 */
public record SetView(
    SetReport report,
    About about,
    Form form,
    Listing listing,
    List<String> axes,
    String axis,
    String plot,
    String histogram,
    List<Extreme> extremes,
    List<Item> experiments,
    int pendingRuns,
    Map<String, BestKnown> bounds,
    boolean fitsGraph6) {

  /** The graphs with the largest or the smallest burning number, and pictures of a few. */
  public record Extreme(String title, int b, int count, List<Sketch> sketches) {}

  /** The picture is null for a graph too large to draw small. */
  public record Sketch(StoredSet.MemberState entry, @Nullable String svg) {}

  public StoredSet set() {
    return report.set();
  }

  public String path() {
    return set().item().path();
  }

  static List<StoredSet.MemberState> rowsOf(SetReport report, Listing listing) {
    return report.entries().stream().skip(listing.offset()).limit(Listing.PAGE_SIZE).toList();
  }

  public Table<?> graphTable() {
    return SetTables.graphs(report, rowsOf(report, listing), bounds);
  }

  public @Nullable Table<?> groupTable() {
    return SetTables.groups(report, axis);
  }

  public boolean more() {
    return listing.offset() + Listing.PAGE_SIZE < report.entries().size();
  }

  public int unprovedCount() {
    return report.present().size() - report.provedCount();
  }

  /** Null for a visitor if the graph is someone else's and unpublished. */
  public @Nullable String link(Page page, StoredSet.MemberState entry) {
    StoredGraph graph = entry.graph();
    if (graph == null) {
      return null;
    }
    return page.member() || SetTables.opens(set(), graph.item()) ? graph.item().path() : null;
  }

  public Citation citation(Page page) {
    return Citation.of(page, about, "Burning numbers of " + set().item().name(), Version.CURRENT);
  }
}
