package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places a graph's vertices in the plane, by its edges alone and not their lengths. The result is
 * the same on every JDK: work is counted, never timed, and the arithmetic is strict.
 */
public final class Layout {
  /** Up to here single vertices can be told apart. Beyond it, layouts have linear cost. */
  public static final int MAX_DETAILED = 5000;

  /** A denser graph is refined by a sample of its edges, which gives much the same picture. */
  private static final int MAX_REFINED_EDGES = 100_000;

  /** Pairs of a vertex and a pivot, over the whole graph: about a second of stress rounds. */
  private static final int STRESS_PAIRS = 500_000;

  /** The least distance between vertices, in edges, at which their discs do not touch. */
  private static final double MIN_SPACING = 0.42;

  /** Stress draws a smaller network more evenly than forces do. */
  private static final int MIN_FOR_FORCES = 50;

  /** Enough to find the two main axes of any component. */
  private static final int SAMPLED_VERTICES = 10_000;

  /** Keeps the eigenvectors' cost linear over many small components. */
  private static final int VERTICES_PER_PIVOT = 20;

  /** A component of a large graph that gets fewer pivots is a speck in the picture anyway. */
  private static final int MIN_PIVOTS = 4;

  /**
   * The share of all vertices at one distance from a vertex, above which no plane can show the
   * distances. Road networks and meshes have under 5%, social networks over 20%.
   */
  private static final double MAX_LEVEL_SHARE = 0.09;

  private Layout() {}

  /**
   * The graph's own coordinates if they make a picture, else computed ones.
   *
   * @return null for a large graph that is mostly small-world, and would be a shapeless ball
   */
  public static @Nullable Coordinates of(Graph graph) {
    Coordinates own = own(graph);
    if (own != null) {
      return own;
    }
    int n = graph.vertexCount();
    ShelfPacking page = new ShelfPacking(n);
    if (n <= MAX_DETAILED) {
      Component.forEach(graph, MAX_REFINED_EDGES, it -> page.add(placeInDetail(it, n)));
      return page.pack();
    }
    boolean[] shapeless = {false};
    Component.forEach(
        graph,
        Long.MAX_VALUE,
        component -> {
          shapeless[0] |= component.size() > n / 2 && isSmallWorld(component);
          if (!shapeless[0]) {
            page.add(placeInLinearTime(component, n));
          }
        });
    return shapeless[0] ? null : page.pack();
  }

  /** Null if there are none. Editors save all at the origin when a graph was never laid out. */
  public static @Nullable Coordinates own(Graph graph) {
    Coordinates own = graph.coordinates();
    boolean usable =
        own != null
            && IntStream.range(0, own.size())
                .allMatch(v -> Float.isFinite(own.x(v)) && Float.isFinite(own.y(v)))
            && IntStream.range(0, own.size())
                .anyMatch(v -> own.x(v) != own.x(0) || own.y(v) != own.y(0));
    return usable ? own : null;
  }

  /** The heap that {@link #of} needs for a large graph, beside the graph itself. */
  public static long bytesNeeded(long vertices, long edges, long components) {
    return 56 * vertices + 8 * edges + 80 * components;
  }

  private static Component placeInDetail(Component component, int allVertices) {
    boolean tree = component.isTree();
    if (DirectLayouts.pathOrCycle(component, allVertices)
        || (tree && DirectLayouts.radial(component))) {
      return component;
    }
    int affordable =
        Math.min(STRESS_PAIRS / allVertices, 10 * STRESS_PAIRS / component.edgeCount());
    Pivots pivots = Pivots.choose(component, Math.min(component.size(), affordable), 1);
    if (!tree) {
      PivotMds.place(component, pivots);
    }
    if (component.hasHubs() && component.size() > MIN_FOR_FORCES) {
      ForceDirected.place(component);
    } else {
      SparseStress.minimize(component, pivots);
      if (!tree && Lattice.snap(component)) {
        return component;
      }
    }
    component.alignPrincipalAxis();
    OverlapRemoval.apply(component, MIN_SPACING);
    return component;
  }

  private static Component placeInLinearTime(Component component, int allVertices) {
    int n = component.size();
    int pivots = Math.min(PivotMds.MAX_PIVOTS, n / VERTICES_PER_PIVOT);
    if (DirectLayouts.pathOrCycle(component, allVertices) || Lattice.rectangle(component)) {
      return component;
    } else if (pivots < MIN_PIVOTS) {
      DirectLayouts.disc(component);
    } else if (component.isTree()) {
      DirectLayouts.radial(component);
    } else {
      PivotMds.place(component, Pivots.choose(component, pivots, 1 + n / SAMPLED_VERTICES));
      component.scaleToRadius(0.6 * Math.sqrt(n));
    }
    return component;
  }

  private static boolean isSmallWorld(Component component) {
    int[] levelSizes = new int[component.size()];
    Arrays.stream(component.hopsFrom(0)).forEach(hops -> levelSizes[hops]++);
    return !component.isTree()
        && Arrays.stream(levelSizes).max().orElseThrow() > MAX_LEVEL_SHARE * component.size();
  }
}
