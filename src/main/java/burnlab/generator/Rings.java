package burnlab.generator;

import static burnlab.generator.Inputs.count;
import static burnlab.generator.Inputs.require;
import static burnlab.generator.Inputs.sized;
import static burnlab.generator.Inputs.vertices;

import burnlab.burn.Params;
import burnlab.generator.Generator.Plan;
import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.util.Arrays;
import java.util.List;

/** Cycles, and graphs built on them. */
final class Rings {
  private static final ListParameter JUMPS =
      new ListParameter("jumps", "1, 3", "How far round the ring the edges reach.");

  private Rings() {}

  static Generator cycle() {
    return new Generator(
        "cycle",
        "Cycle",
        "Vertices in a ring. Its burning number is ⌈√n⌉.",
        false,
        List.of(vertices(3, 100)),
        p -> sized("Cycle", p, p.whole("n")),
        (p, seed) -> Generators.cycle(p.whole("n")));
  }

  static Generator circulant() {
    return new Generator(
            "circulant",
            "Circulant graph",
            "A ring in which each vertex is joined to those that lie the given jumps away.",
            false,
            List.of(vertices(2, 30)),
            p -> {
              int n = p.whole("n");
              require(
                  Arrays.stream(JUMPS.in(p)).allMatch(jump -> jump < n),
                  "Each jump must be less than n.");
              return new Plan(
                  "Circulant C" + n + "(" + JUMPS.textIn(p) + ")",
                  n,
                  Arrays.stream(shortestJumps(p))
                      .mapToDouble(jump -> 2 * jump == n ? jump : n)
                      .sum());
            },
            (p, seed) -> {
              int n = p.whole("n");
              GraphBuilder builder = new GraphBuilder();
              for (int jump : shortestJumps(p)) {
                for (int v = 0; v < n; v++) {
                  builder.addEdge(v, (v + jump) % n);
                }
              }
              return builder.build(Labels.numbered(1, n)).withCoordinates(onRings(n, 1));
            })
        .with(JUMPS);
  }

  /** The jumps j and n - j give the same edges. */
  private static int[] shortestJumps(Params p) {
    return Arrays.stream(JUMPS.in(p)).map(j -> Math.min(j, p.whole("n") - j)).distinct().toArray();
  }

  static Generator generalizedPetersen() {
    return new Generator(
        "generalized-petersen",
        "Generalized Petersen graph",
        "An outer cycle, joined by spokes to an inner ring whose edges jump k places.",
        false,
        List.of(
            count("n", 3, 12, "The vertices in each of the two rings."),
            count("k", 1, 2, "The inner jump, less than n/2.")),
        p -> {
          long n = p.whole("n");
          require(2L * p.whole("k") < n, "k must be less than n/2.");
          return new Plan(
              "Generalized Petersen GP(" + n + ", " + p.text("k") + ")", 2 * n, 3.0 * n);
        },
        (p, seed) -> petersenGraph(p.whole("n"), p.whole("k")));
  }

  /** Each outer vertex is followed by the inner one on its spoke. */
  private static Graph petersenGraph(int n, int k) {
    GraphBuilder builder = new GraphBuilder();
    for (int i = 0; i < n; i++) {
      builder
          .addEdge(2 * i, 2 * ((i + 1) % n))
          .addEdge(2 * i, 2 * i + 1)
          .addEdge(2 * i + 1, 2 * ((i + k) % n) + 1);
    }
    return builder.build(Labels.numbered(1, 2 * n)).withCoordinates(onRings(n, 2));
  }

  /** Concentric rings of this size; consecutive vertices lie on one ray, from the outside in. */
  private static Coordinates onRings(int size, int rings) {
    float[] xs = new float[size * rings];
    float[] ys = new float[size * rings];
    for (int v = 0; v < xs.length; v++) {
      double angle = 2 * Math.PI * (v - v % rings) / xs.length;
      int radius = rings - v % rings;
      xs[v] = (float) (radius * StrictMath.sin(angle));
      ys[v] = (float) (radius * StrictMath.cos(angle));
    }
    return new Coordinates(xs, ys);
  }

  static Generator theta() {
    return new Generator(
        "theta",
        "Theta graph",
        "Two vertices joined by three disjoint paths.",
        false,
        List.of(
            count("a", 1, 8, "The edges in the first path."),
            count("b", 1, 10, "The edges in the second path."),
            count("c", 1, 12, "The edges in the third path.")),
        p -> {
          int[] lengths = thetaLengths(p);
          require(
              Arrays.stream(lengths).filter(length -> length == 1).count() <= 1,
              "Only one of the three paths can be a single edge.");
          long edges = Arrays.stream(lengths).asLongStream().sum();
          String name =
              "Theta graph, paths of " + p.text("a") + ", " + p.text("b") + ", " + p.text("c");
          return new Plan(name, edges - 1, edges);
        },
        (p, seed) -> thetaGraph(thetaLengths(p)));
  }

  static Generator randomTheta() {
    return new Generator(
        "random-theta",
        "Random theta graph",
        "Two vertices joined by three paths, which share the other vertices at random.",
        true,
        List.of(vertices(5, 200)),
        p -> sized("Random theta graph", p, p.whole("n") + 1),
        (p, seed) -> {
          int[] inner = Compositions.random(p.whole("n") - 2, 3, new Rng(seed));
          return thetaGraph(Arrays.stream(inner).map(count -> count + 1).toArray());
        });
  }

  private static int[] thetaLengths(Params p) {
    return new int[] {p.whole("a"), p.whole("b"), p.whole("c")};
  }

  private static Graph thetaGraph(int[] lengths) {
    PathBuilder paths = new PathBuilder(2);
    Arrays.stream(lengths).forEach(length -> paths.join(0, 1, length));
    return paths.build();
  }
}
