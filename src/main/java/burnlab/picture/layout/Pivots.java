package burnlab.picture.layout;

/**
 * Well-spread vertices of a component, each as far as can be from the earlier ones, with their
 * distances to every {@code stride}-th vertex. Those stand in for all distances.
 */
record Pivots(int[] vertices, int[][] hops) {
  static Pivots choose(Component component, int count, int stride) {
    int n = component.size();
    int[] vertices = new int[count];
    int[][] sampled = new int[count][(n + stride - 1) / stride];
    int[] toNearest = component.hopsFrom(0);
    int[] hops = new int[n];
    int[] order = new int[n];
    for (int p = 0; p < count; p++) {
      vertices[p] = Component.farthest(toNearest);
      component.breadthFirstSearch(vertices[p], hops, order);
      for (int v = 0; v < n; v++) {
        toNearest[v] = p == 0 ? hops[v] : Math.min(toNearest[v], hops[v]);
      }
      for (int i = 0; i < sampled[p].length; i++) {
        sampled[p][i] = hops[i * stride];
      }
    }
    return new Pivots(vertices, sampled);
  }
}
