package burnlab.graph;

import java.util.Arrays;

/** A graph's connected components, numbered in the order of their first vertices. */
public final class Components {
  private final int[] componentOf;
  private final int count;

  private Components(int[] componentOf, int count) {
    this.componentOf = componentOf;
    this.count = count;
  }

  public static Components of(Graph graph) {
    int n = graph.vertexCount();
    int[] componentOf = new int[n];
    Arrays.fill(componentOf, -1);
    int[] queue = new int[n];
    int count = 0;
    for (int root = 0; root < n; root++) {
      if (componentOf[root] >= 0) {
        continue;
      }
      componentOf[root] = count;
      queue[0] = root;
      for (int head = 0, tail = 1; head < tail; head++) {
        for (int arc = graph.firstArc(queue[head]); arc < graph.endArc(queue[head]); arc++) {
          int next = graph.target(arc);
          if (componentOf[next] < 0) {
            componentOf[next] = count;
            queue[tail++] = next;
          }
        }
      }
      count++;
    }
    return new Components(componentOf, count);
  }

  public int count() {
    return count;
  }

  public int containing(int vertex) {
    return componentOf[vertex];
  }
}
