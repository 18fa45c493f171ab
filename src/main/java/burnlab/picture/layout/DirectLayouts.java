package burnlab.picture.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Direct layouts for paths, cycles and trees. */
final class DirectLayouts {
  private DirectLayouts() {}

  /** Places the component if it is a path or a cycle, and says whether it was. */
  static boolean pathOrCycle(Component component, int allVertices) {
    if (component.maxDegree() > 2) {
      return false;
    }
    if (component.isTree()) {
      serpentine(component, allVertices);
    } else {
      circle(component);
    }
    return true;
  }

  static void disc(Component component) {
    Arrays.setAll(component.x, Spiral::x);
    Arrays.setAll(component.y, Spiral::y);
  }

  /** A path, in rows that turn at the width which suits the whole graph. */
  private static void serpentine(Component path, int allVertices) {
    int width = (int) Math.max(16, Math.ceil(Math.sqrt(2.4 * allVertices)));
    int start = path.degree(0) <= 1 ? 0 : Component.farthest(path.hopsFrom(0));
    int[] order = path.hopsFrom(start);
    for (int v = 0; v < path.size(); v++) {
      int row = order[v] / width;
      path.x[v] = row % 2 == 0 ? order[v] % width : width - 1 - order[v] % width;
      path.y[v] = -1.5 * row;
    }
  }

  /** A cycle, clockwise from the top. */
  private static void circle(Component cycle) {
    int n = cycle.size();
    double radius = 0.5 / StrictMath.sin(Math.PI / n);
    for (int i = 0, v = 0, previous = -1; i < n; i++) {
      cycle.x[v] = radius * StrictMath.sin(2 * Math.PI * i / n);
      cycle.y[v] = radius * StrictMath.cos(2 * Math.PI * i / n);
      int next = cycle.neighbours(v)[cycle.neighbours(v)[0] == previous ? 1 : 0];
      previous = v;
      v = next;
    }
  }

  /**
   * A tree in rings around its centre, each subtree in a wedge as wide as its share of the leaves.
   *
   * @return whether all leaves lie in the outer two rings, so that the picture needs no refining
   */
  static boolean radial(Component tree) {
    int n = tree.size();
    int centre = centre(tree);
    int[] depth = new int[n];
    int[] outwards = new int[n];
    tree.breadthFirstSearch(centre, depth, outwards);
    int[] leaves = new int[n];
    for (int i = n - 1; i >= 0; i--) {
      int v = outwards[i];
      leaves[v] = Math.max(1, Arrays.stream(tree.neighbours(v)).map(u -> leaves[u]).sum());
    }
    int allLeaves = leaves[outwards[0]];
    int height = depth[outwards[n - 1]];
    double ring = Math.max(1, Math.sqrt(n) / height);
    int[] leavesBefore = new int[n];
    for (int v : outwards) {
      double angle = 2 * Math.PI * (leavesBefore[v] + leaves[v] / 2.0) / allLeaves;
      tree.x[v] = ring * depth[v] * StrictMath.sin(angle);
      tree.y[v] = ring * depth[v] * StrictMath.cos(angle);
      int before = leavesBefore[v];
      for (int child : tree.neighbours(v)) {
        if (depth[child] > depth[v]) {
          leavesBefore[child] = before;
          before += leaves[child];
        }
      }
    }
    return IntStream.range(0, n).allMatch(v -> tree.degree(v) > 1 || depth[v] >= height - 1);
  }

  /** The middle of a longest path. */
  private static int centre(Component tree) {
    int[] fromEnd = tree.hopsFrom(Component.farthest(tree.hopsFrom(0)));
    int otherEnd = Component.farthest(fromEnd);
    int[] fromOtherEnd = tree.hopsFrom(otherEnd);
    int diameter = fromEnd[otherEnd];
    return IntStream.range(0, tree.size())
        .filter(v -> fromEnd[v] == diameter / 2 && fromEnd[v] + fromOtherEnd[v] == diameter)
        .findFirst()
        .orElseThrow();
  }
}
