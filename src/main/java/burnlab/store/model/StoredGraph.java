package burnlab.store.model;

/** A graph's row; the graph itself is the content named by {@code contentId}. */
public record StoredGraph(
    Item item,
    String fingerprint,
    String contentId,
    int vertices,
    int edges,
    int components,
    boolean weighted) {

  public String id() {
    return item.id();
  }

  public String name() {
    return item.name();
  }
}
