package burnlab;

/** Graph files for tests of the app. */
public final class EdgeLists {
  private EdgeLists() {}

  public static String path(int n) {
    StringBuilder edges = new StringBuilder();
    for (int v = 1; v < n; v++) {
      edges.append(v).append(' ').append(v + 1).append('\n');
    }
    return edges.toString();
  }

  public static String grid(int side) {
    StringBuilder edges = new StringBuilder();
    for (int v = 1; v <= side * side; v++) {
      if (v % side != 0) {
        edges.append(v).append(' ').append(v + 1).append('\n');
      }
      if (v + side <= side * side) {
        edges.append(v).append(' ').append(v + side).append('\n');
      }
    }
    return edges.toString();
  }

  /** A graph on which {@code best} runs until it is stopped. */
  public static String beyondProof() {
    return grid(120);
  }
}
