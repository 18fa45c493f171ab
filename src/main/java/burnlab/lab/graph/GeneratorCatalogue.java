package burnlab.lab.graph;

import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.lab.graph.Generator.Plan;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The generators on offer, in the order in which they are shown. */
public final class GeneratorCatalogue {
  private static final List<Generator> ALL =
      List.of(
          named(),
          path(),
          cycle(),
          grid(),
          randomTree(),
          completeTree(),
          spider(),
          pathForest(),
          gnp(),
          preferentialAttachment(),
          smallWorld(),
          geometric());

  private GeneratorCatalogue() {}

  public static List<Generator> all() {
    return ALL;
  }

  /**
   * The generator with this id.
   *
   * @throws IllegalArgumentException naming the generators there are
   */
  public static Generator byId(String id) {
    for (Generator generator : ALL) {
      if (generator.id().equals(id)) {
        return generator;
      }
    }
    String known = String.join(", ", ALL.stream().map(Generator::id).toList());
    throw new IllegalArgumentException(
        "There is no generator \"" + id + "\". Generators: " + known + ".");
  }

  private static Generator named() {
    return new Generator(
        "named",
        "Named graph",
        "A classic from JGraphT's collection, such as Zachary's karate club or the Petersen graph.",
        false,
        List.of(Parameter.choice("name", Generators.names(), "Which graph.").withDefault("karate")),
        p -> namedPlan(p.text("name")),
        (p, seed) -> Generators.named(p.text("name")));
  }

  private static Plan namedPlan(String name) {
    Graph graph = Generators.named(name);
    String words = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    String title = name.equals("karate") ? "Zachary's karate club" : words + " graph";
    return new Plan(title, graph.vertexCount(), graph.edgeCount());
  }

  private static Generator path() {
    return new Generator(
        "path",
        "Path",
        "Vertices in a line. Its burning number is ⌈√n⌉.",
        false,
        List.of(vertices(1, 100)),
        p -> sized("Path", p, p.whole("n") - 1),
        (p, seed) -> Generators.path(p.whole("n")));
  }

  private static Generator cycle() {
    return new Generator(
        "cycle",
        "Cycle",
        "Vertices in a ring. Its burning number is ⌈√n⌉.",
        false,
        List.of(vertices(3, 100)),
        p -> sized("Cycle", p, p.whole("n")),
        (p, seed) -> Generators.cycle(p.whole("n")));
  }

  private static Generator grid() {
    return new Generator(
        "grid",
        "Grid",
        "Rows and columns, each vertex joined to those beside, above and below it.",
        false,
        List.of(
            count("rows", 1, 10, "The number of rows."),
            count("columns", 1, 10, "The number of columns.")),
        p -> {
          long rows = p.whole("rows");
          long columns = p.whole("columns");
          return new Plan(
              "Grid " + rows + " × " + columns,
              rows * columns,
              2.0 * rows * columns - rows - columns);
        },
        (p, seed) -> Generators.grid(p.whole("rows"), p.whole("columns")));
  }

  private static Generator randomTree() {
    return new Generator(
        "random-tree",
        "Random tree",
        "A tree drawn uniformly from all labelled trees.",
        true,
        List.of(vertices(1, 200)),
        p -> sized("Random tree", p, p.whole("n") - 1),
        (p, seed) -> Generators.randomTree(p.whole("n"), seed));
  }

  private static Generator completeTree() {
    return new Generator(
        "complete-tree",
        "Complete tree",
        "A tree filled level by level from its root.",
        false,
        List.of(vertices(1, 127), count("children", 1, 2, "The children of each inner vertex.")),
        p -> sized("Complete " + p.text("children") + "-ary tree", p, p.whole("n") - 1),
        (p, seed) -> Generators.completeTree(p.whole("n"), p.whole("children")));
  }

  private static Generator spider() {
    return new Generator(
        "spider",
        "Spider",
        "Equally long paths that meet in one vertex.",
        false,
        List.of(
            count("legs", 1, 6, "The number of legs."),
            count("legLength", 1, 10, "The edges in each leg.")),
        p -> {
          long edges = (long) p.whole("legs") * p.whole("legLength");
          return new Plan(
              "Spider, " + p.text("legs") + " legs of " + p.text("legLength"),
              edges + 1,
              (double) edges);
        },
        (p, seed) -> Generators.spider(p.whole("legs"), p.whole("legLength")));
  }

  private static Generator pathForest() {
    return new Generator(
        "path-forest",
        "Path forest",
        "Disjoint paths whose sizes rise evenly. Sizes 1, 3, 5, … fit the fires exactly.",
        false,
        List.of(
            Parameter.whole("paths", 1, 1_000_000, "The number of paths.").withDefault("6"),
            Parameter.whole("shortest", 1, 1_000_000, "The vertices in the first path.")
                .withDefault("1"),
            Parameter.whole("increase", 0, 1_000_000, "How many more each next path has.")
                .withDefault("2")),
        p -> {
          long paths = p.whole("paths");
          long longest = p.whole("shortest") + (paths - 1) * p.whole("increase");
          long n = paths * (p.whole("shortest") + longest) / 2;
          String sizes =
              p.text("shortest") + (longest == p.whole("shortest") ? "" : " to " + longest);
          return new Plan("Path forest, " + paths + " paths of " + sizes, n, (double) (n - paths));
        },
        (p, seed) -> {
          int shortest = p.whole("shortest");
          int increase = p.whole("increase");
          return Generators.pathForest(
              IntStream.range(0, p.whole("paths")).map(i -> shortest + i * increase).toArray());
        });
  }

  private static Generator gnp() {
    return new Generator(
        "gnp",
        "G(n, p)",
        "Each pair of vertices is joined with the same probability.",
        true,
        List.of(vertices(1, 200), fraction("p", "0.02", "The probability of each edge.")),
        p ->
            new Plan(
                "G(" + p.text("n") + ", " + p.text("p") + ")",
                p.whole("n"),
                pairs(p) * real(p, "p")),
        (p, seed) -> Generators.gnp(p.whole("n"), real(p, "p"), seed));
  }

  private static Generator preferentialAttachment() {
    return new Generator(
        "preferential-attachment",
        "Preferential attachment",
        "Each new vertex prefers neighbours that have many already (Barabási and Albert).",
        true,
        List.of(
            vertices(2, 500), count("edgesPerVertex", 1, 3, "The edges each new vertex brings.")),
        p -> {
          double each = Math.min(p.whole("edgesPerVertex"), p.whole("n"));
          return sized(
              "Preferential attachment, m = " + p.text("edgesPerVertex"),
              p,
              each * (p.whole("n") - (each + 1) / 2));
        },
        (p, seed) ->
            Generators.preferentialAttachment(p.whole("n"), p.whole("edgesPerVertex"), seed));
  }

  private static Generator smallWorld() {
    return new Generator(
        "small-world",
        "Small world",
        "A ring of near neighbours with some edges moved far away (Watts and Strogatz).",
        true,
        List.of(
            vertices(3, 200),
            count("neighbours", 1, 2, "The neighbours on each side of a vertex in the ring."),
            fraction("rewiring", "0.05", "The probability that an edge is moved.")),
        p ->
            sized(
                "Small world, " + p.text("neighbours") + " a side, rewiring " + p.text("rewiring"),
                p,
                real(p, "n") * p.whole("neighbours")),
        (p, seed) ->
            Generators.smallWorld(p.whole("n"), p.whole("neighbours"), real(p, "rewiring"), seed));
  }

  private static Generator geometric() {
    return new Generator(
        "geometric",
        "Geometric",
        "Random points in the unit square, joined when they are close.",
        true,
        List.of(
            vertices(1, 400),
            fraction("radius", "0.08", "The largest distance that an edge spans.")),
        p -> {
          double r = real(p, "radius");
          double chanceOfEdge = r * r * (Math.PI - 8 * r / 3 + r * r / 2);
          return sized("Geometric, radius " + p.text("radius"), p, pairs(p) * chanceOfEdge);
        },
        (p, seed) -> Generators.geometric(p.whole("n"), real(p, "radius"), seed));
  }

  private static Parameter vertices(int least, int usual) {
    return count("n", least, usual, "The number of vertices.");
  }

  private static Parameter count(String name, int least, int usual, String help) {
    return Parameter.whole(name, least, 1_000_000_000, help).withDefault(Integer.toString(usual));
  }

  private static Parameter fraction(String name, String usual, String help) {
    return Parameter.decimal(name, "0", "1", help).withDefault(usual);
  }

  private static Plan sized(String family, Params params, double edges) {
    return new Plan(family + ", n = " + params.text("n"), params.whole("n"), edges);
  }

  private static double pairs(Params params) {
    return real(params, "n") * (real(params, "n") - 1) / 2;
  }

  private static double real(Params params, String name) {
    return params.decimal(name).doubleValue();
  }
}
