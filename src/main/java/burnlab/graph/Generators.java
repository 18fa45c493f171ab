package burnlab.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Families of graphs, labelled from 1 and built in time linear in their size. The same arguments
 * give the same graph on every JDK.
 */
public final class Generators {
  private Generators() {}

  public static Graph path(int n) {
    return pathForest(n);
  }

  public static Graph cycle(int n) {
    require(n >= 3, "A cycle needs at least 3 vertices.");
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < n; v++) {
      builder.addEdge(v, (v + 1) % n);
    }
    return build(builder, n);
  }

  /** Numbered row by row from the top left, with coordinates. */
  public static Graph grid(int rows, int columns) {
    require(rows >= 1 && columns >= 1, "A grid needs at least one row and one column.");
    int n = Math.multiplyExact(rows, columns);
    GraphBuilder builder = new GraphBuilder();
    float[] xs = new float[n];
    float[] ys = new float[n];
    for (int v = 0; v < n; v++) {
      int row = v / columns;
      int column = v % columns;
      xs[v] = column;
      ys[v] = -row;
      if (column > 0) {
        builder.addEdge(v - 1, v);
      }
      if (row > 0) {
        builder.addEdge(v - columns, v);
      }
    }
    return build(builder, n).withCoordinates(new Coordinates(xs, ys));
  }

  /** Disjoint paths with these numbers of vertices. */
  public static Graph pathForest(int... orders) {
    GraphBuilder builder = new GraphBuilder();
    int n = 0;
    for (int order : orders) {
      require(order >= 1, "A path needs at least one vertex.");
      for (int i = 1; i < order; i++) {
        builder.addEdge(n + i - 1, n + i);
      }
      n += order;
    }
    return build(builder, n);
  }

  /** Paths of {@code legLength} edges that share their first vertex. */
  public static Graph spider(int legs, int legLength) {
    require(legs >= 1 && legLength >= 1, "A spider needs at least one leg of at least one edge.");
    int n = Math.multiplyExact(legs, legLength) + 1;
    GraphBuilder builder = new GraphBuilder();
    for (int v = 1; v < n; v++) {
      builder.addEdge((v - 1) % legLength == 0 ? 0 : v - 1, v);
    }
    return build(builder, n);
  }

  /** The tree filled level by level, each vertex having up to {@code children} children. */
  public static Graph completeTree(int n, int children) {
    require(children >= 1, "A vertex must be allowed at least one child.");
    GraphBuilder builder = new GraphBuilder();
    for (int v = 1; v < n; v++) {
      builder.addEdge((v - 1) / children, v);
    }
    return build(builder, n);
  }

  /** A tree drawn uniformly from all labelled trees. */
  public static Graph randomTree(int n, long seed) {
    require(n >= 1, "A tree needs at least one vertex.");
    return build(RandomEdges.tree(n, new Rng(seed)), n);
  }

  /** G(n, p): each pair is an edge with probability {@code p}. */
  public static Graph gnp(int n, double p, long seed) {
    require(p >= 0 && p <= 1, "A probability lies from 0 to 1.");
    return build(RandomEdges.gnp(n, p, new Rng(seed)), n);
  }

  /** Barabási and Albert's model, grown from a clique of {@code edgesPerVertex + 1} vertices. */
  public static Graph preferentialAttachment(int n, int edgesPerVertex, long seed) {
    require(
        edgesPerVertex >= 1 && edgesPerVertex < n,
        "The edges a vertex must be at least 1 and fewer than the vertices.");
    return build(RandomEdges.preferential(n, edgesPerVertex, new Rng(seed)), n);
  }

  /** Watts and Strogatz's model: a ring with {@code reach} neighbours a side, partly rewired. */
  public static Graph smallWorld(int n, int reach, double rewiring, long seed) {
    require(
        reach >= 1 && 2L * reach < n,
        "The neighbours on each side must be at least 1 and fewer than half the vertices.");
    require(rewiring >= 0 && rewiring <= 1, "A probability lies from 0 to 1.");
    return build(RandomEdges.smallWorld(n, reach, rewiring, new Rng(seed)), n);
  }

  /** Uniform points in the unit square, joined when at most {@code radius} apart. */
  public static Graph geometric(int n, double radius, long seed) {
    require(n >= 1 && radius >= 0, "There must be a vertex, and the radius cannot be negative.");
    Rng rng = new Rng(seed);
    float[] xs = new float[n];
    float[] ys = new float[n];
    for (int v = 0; v < n; v++) {
      xs[v] = (float) rng.nextDouble();
      ys[v] = (float) rng.nextDouble();
    }
    Coordinates points = new Coordinates(xs, ys);
    return build(NearPairs.within(points, radius), n).withCoordinates(points);
  }

  /** The names that {@link #named} knows, in alphabetical order. */
  public static List<String> names() {
    return NamedGraphs.names();
  }

  /** One of JGraphT's named graphs, such as "petersen". */
  public static Graph named(String name) {
    return NamedGraphs.build(name);
  }

  /** The same graph with each length drawn uniformly from the hundredths from min to max. */
  public static Graph withRandomLengths(Graph graph, BigDecimal min, BigDecimal max, long seed) {
    require(min.signum() >= 0, "A length cannot be negative.");
    require(max.compareTo(BigDecimal.valueOf(1_000_000)) <= 0, "Lengths can be at most 1000000.");
    require(min.compareTo(max) <= 0, "The shortest length cannot exceed the longest.");
    int low = min.movePointRight(2).setScale(0, RoundingMode.CEILING).intValueExact();
    int high = max.movePointRight(2).setScale(0, RoundingMode.FLOOR).intValueExact();
    require(low <= high, "No length with two decimals lies between the shortest and the longest.");
    // A stream of its own, so that lengths do not echo a shape drawn from the same seed.
    Rng rng = Rng.stream(seed, 1);
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          builder.addEdge(v, graph.target(arc), low + rng.nextInt(high - low + 1), 2);
        }
      }
    }
    Graph weighted = builder.build(graph.labels());
    Coordinates positions = graph.coordinates();
    return positions == null ? weighted : weighted.withCoordinates(positions);
  }

  private static Graph build(GraphBuilder builder, int n) {
    require(n >= 1, "A graph needs at least one vertex.");
    return builder.build(Labels.numbered(1, n));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
