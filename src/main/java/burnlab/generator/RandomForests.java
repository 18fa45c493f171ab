package burnlab.generator;

import static burnlab.generator.Inputs.count;
import static burnlab.generator.Inputs.require;
import static burnlab.generator.Inputs.sized;
import static burnlab.generator.Inputs.vertices;

import burnlab.generator.Generator.Plan;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import java.util.stream.IntStream;

/** Random trees and forests. Changing how they draw changes what a seed means. */
final class RandomForests {
  private RandomForests() {}

  static Generator randomTree() {
    return new Generator(
        "random-tree",
        "Random tree",
        "A tree drawn uniformly from all labelled trees.",
        true,
        List.of(vertices(1, 200)),
        p -> sized("Random tree", p, p.whole("n") - 1),
        (p, seed) -> Generators.randomTree(p.whole("n"), seed));
  }

  static Generator subdividedTree() {
    return new Generator(
        "subdivided-tree",
        "Subdivided random tree",
        "A random tree whose edges are drawn out into paths of random lengths.",
        true,
        List.of(
            vertices(2, 400),
            count("skeleton", 2, 30, "The vertices of the tree before subdividing.")),
        p -> {
          require(p.whole("skeleton") <= p.whole("n"), "The skeleton can have at most n vertices.");
          return sized(
              "Subdivided random tree, skeleton " + p.text("skeleton"), p, p.whole("n") - 1);
        },
        (p, seed) ->
            subdivide(Generators.randomTree(p.whole("skeleton"), seed), p.whole("n"), seed));
  }

  private static Graph subdivide(Graph tree, int n, long seed) {
    // Stream 1 draws random edge lengths.
    int[] lengths = Compositions.random(n - 1, tree.edgeCount(), Rng.stream(seed, 2));
    PathBuilder paths = new PathBuilder(tree.vertexCount());
    int edge = 0;
    for (int v = 0; v < tree.vertexCount(); v++) {
      for (int arc = tree.firstArc(v); arc < tree.endArc(v); arc++) {
        if (v < tree.target(arc)) {
          paths.join(v, tree.target(arc), lengths[edge++]);
        }
      }
    }
    return paths.build();
  }

  static Generator randomCaterpillar() {
    return new Generator(
        "random-caterpillar",
        "Random caterpillar",
        "A path, the spine, with leaves hung on vertices drawn uniformly.",
        true,
        List.of(
            count("spine", 1, 100, "The vertices in the spine."),
            count("leaves", 0, 30, "The leaves in all.")),
        p -> {
          long n = (long) p.whole("spine") + p.whole("leaves");
          return new Plan(
              "Random caterpillar, spine " + p.text("spine") + ", " + p.text("leaves") + " leaves",
              n,
              n - 1);
        },
        (p, seed) -> {
          Rng rng = new Rng(seed);
          int spine = p.whole("spine");
          return Forests.caterpillarWith(
              spine, IntStream.range(0, p.whole("leaves")).map(leaf -> rng.nextInt(spine)));
        });
  }

  static Generator randomSpider() {
    return new Generator(
        "random-spider",
        "Random spider",
        "Paths that meet in one vertex and share the other vertices at random.",
        true,
        List.of(vertices(2, 200), count("legs", 1, 6, "The number of legs.")),
        p -> {
          require(p.whole("legs") < p.whole("n"), "There must be fewer legs than vertices.");
          return sized("Random spider, " + p.text("legs") + " legs", p, p.whole("n") - 1);
        },
        (p, seed) ->
            Forests.spiderWith(
                Compositions.random(p.whole("n") - 1, p.whole("legs"), new Rng(seed))));
  }

  static Generator randomPathForest() {
    return new Generator(
        "random-path-forest",
        "Random path forest",
        "Disjoint paths that share the vertices at random.",
        true,
        List.of(vertices(1, 200), count("paths", 1, 6, "The number of paths.")),
        p -> {
          require(p.whole("paths") <= p.whole("n"), "There cannot be more paths than vertices.");
          return sized(
              "Random path forest, " + p.text("paths") + " paths",
              p,
              p.whole("n") - p.whole("paths"));
        },
        (p, seed) ->
            Generators.pathForest(
                Compositions.random(p.whole("n"), p.whole("paths"), new Rng(seed))));
  }
}
