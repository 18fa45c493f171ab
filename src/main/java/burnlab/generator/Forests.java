package burnlab.generator;

import static burnlab.generator.Inputs.count;
import static burnlab.generator.Inputs.sized;
import static burnlab.generator.Inputs.vertices;

import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.generator.Generator.Plan;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Trees and forests of a given shape. */
final class Forests {
  private static final ListParameter LEG_LENGTHS =
      new ListParameter("legLengths", "", "Or the edges in each leg, such as 3, 5, 8.");
  private static final ListParameter ORDERS =
      new ListParameter("orders", "", "Or the vertices in each path, such as 8, 4, 2, 2.");

  private Forests() {}

  static Generator path() {
    return new Generator(
        "path",
        "Path",
        "Vertices in a line. Its burning number is ⌈√n⌉.",
        false,
        List.of(vertices(1, 100)),
        p -> sized("Path", p, p.whole("n") - 1),
        (p, seed) -> Generators.path(p.whole("n")));
  }

  static Generator completeTree() {
    return new Generator(
        "complete-tree",
        "Complete tree",
        "A tree filled level by level from its root.",
        false,
        List.of(vertices(1, 127), count("children", 1, 2, "The children of each inner vertex.")),
        p -> sized("Complete " + p.text("children") + "-ary tree", p, p.whole("n") - 1),
        (p, seed) -> Generators.completeTree(p.whole("n"), p.whole("children")));
  }

  static Generator spider() {
    return new Generator(
            "spider",
            "Spider",
            "Paths that meet in one vertex.",
            false,
            List.of(
                count("legs", 1, 6, "The number of legs."),
                count("legLength", 1, 10, "The edges in each leg.")),
            p -> {
              if (p.has(LEG_LENGTHS.name())) {
                long edges = LEG_LENGTHS.sumIn(p);
                return new Plan("Spider, legs of " + LEG_LENGTHS.textIn(p), edges + 1, edges);
              }
              long edges = (long) p.whole("legs") * p.whole("legLength");
              return new Plan(
                  "Spider, " + p.text("legs") + " legs of " + p.text("legLength"),
                  edges + 1,
                  (double) edges);
            },
            (p, seed) ->
                p.has(LEG_LENGTHS.name())
                    ? spiderWith(LEG_LENGTHS.in(p))
                    : Generators.spider(p.whole("legs"), p.whole("legLength")))
        .with(LEG_LENGTHS);
  }

  static Graph spiderWith(int[] legLengths) {
    PathBuilder paths = new PathBuilder(1);
    Arrays.stream(legLengths).forEach(length -> paths.hang(0, length));
    return paths.build();
  }

  static Generator pathForest() {
    return new Generator(
            "path-forest",
            "Path forest",
            "Disjoint paths. Sizes 1, 3, 5, … fit the fires exactly.",
            false,
            List.of(
                Parameter.whole("paths", 1, 1_000_000, "The number of paths.").withDefault("6"),
                Parameter.whole("shortest", 1, 1_000_000, "The vertices in the first path.")
                    .withDefault("1"),
                Parameter.whole("increase", 0, 1_000_000, "How many more each next path has.")
                    .withDefault("2")),
            p -> {
              if (p.has(ORDERS.name())) {
                long n = ORDERS.sumIn(p);
                return new Plan(
                    "Path forest, paths of " + ORDERS.textIn(p), n, n - ORDERS.in(p).length);
              }
              long paths = p.whole("paths");
              long longest = p.whole("shortest") + (paths - 1) * p.whole("increase");
              long n = paths * (p.whole("shortest") + longest) / 2;
              String sizes =
                  p.text("shortest") + (longest == p.whole("shortest") ? "" : " to " + longest);
              return new Plan(
                  "Path forest, " + paths + " paths of " + sizes, n, (double) (n - paths));
            },
            (p, seed) -> {
              if (p.has(ORDERS.name())) {
                return Generators.pathForest(ORDERS.in(p));
              }
              int shortest = p.whole("shortest");
              int increase = p.whole("increase");
              return Generators.pathForest(
                  IntStream.range(0, p.whole("paths")).map(i -> shortest + i * increase).toArray());
            })
        .with(ORDERS);
  }

  static Generator caterpillar() {
    return new Generator(
        "caterpillar",
        "Caterpillar",
        "A path, the spine, with equally many leaves on each of its vertices.",
        false,
        List.of(
            count("spine", 1, 30, "The vertices in the spine."),
            count("leaves", 0, 1, "The leaves on each of them.")),
        p -> {
          long n = p.whole("spine") * (p.whole("leaves") + 1L);
          return new Plan(
              "Caterpillar, spine " + p.text("spine") + " with " + p.text("leaves") + " on each",
              n,
              n - 1);
        },
        (p, seed) -> {
          int each = p.whole("leaves");
          return caterpillarWith(
              p.whole("spine"), IntStream.range(0, p.whole("spine") * each).map(i -> i / each));
        });
  }

  /** The spine comes first, then a leaf for each of the given vertices of the spine. */
  static Graph caterpillarWith(int spine, IntStream parents) {
    PathBuilder paths = new PathBuilder(1);
    paths.hang(0, spine - 1);
    parents.forEachOrdered(parent -> paths.hang(parent, 1));
    return paths.build();
  }

  static Generator worstCase() {
    return new Generator(
        "worst-case",
        "Worst case of Algorithm 1",
        "b stars with edges of length b − 1, …, 1, 0. They burn in b steps; Algorithm 1 takes 3b − 2.",
        false,
        List.of(
            count("b", 1, 6, "The number of stars, which is the burning number."),
            Parameter.whole(
                "leaves", 1, Inputs.MAX_COUNT, "The leaves of each star; 2b + 2 if blank.")),
        p -> {
          long edges = p.whole("b") * starLeaves(p);
          return new Plan(
              "Worst case, " + p.text("b") + " stars of " + starLeaves(p) + " leaves",
              edges + p.whole("b"),
              edges);
        },
        (p, seed) -> {
          int leaves = (int) starLeaves(p);
          GraphBuilder builder = new GraphBuilder();
          int n = 0;
          // Leaves come before their center, so that Algorithm 1 picks them.
          for (int length = p.whole("b") - 1; length >= 0; length--, n += leaves + 1) {
            for (int leaf = 0; leaf < leaves; leaf++) {
              builder.addEdge(n + leaf, n + leaves, length, 0);
            }
          }
          return builder.build(Labels.numbered(1, n));
        });
  }

  private static long starLeaves(Params p) {
    return p.has("leaves") ? p.whole("leaves") : 2L * p.whole("b") + 2;
  }
}
