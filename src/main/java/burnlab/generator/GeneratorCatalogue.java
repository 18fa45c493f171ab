package burnlab.generator;

import burnlab.burn.Parameter;
import burnlab.generator.Generator.Plan;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Locale;

/** The generators on offer, in the order in which they are shown. */
public final class GeneratorCatalogue {
  private static final List<Generator> ALL =
      List.of(
          named(),
          Forests.path(),
          Rings.cycle(),
          Lattices.grid(),
          Lattices.torus(),
          Lattices.king(),
          Lattices.grid3d(),
          Lattices.hypercube(),
          Lattices.hamming(),
          Rings.generalizedPetersen(),
          Rings.circulant(),
          Rings.theta(),
          Forests.completeTree(),
          Forests.caterpillar(),
          Forests.spider(),
          Forests.pathForest(),
          Forests.worstCase(),
          RandomForests.randomTree(),
          RandomForests.subdividedTree(),
          RandomForests.randomCaterpillar(),
          RandomForests.randomSpider(),
          RandomForests.randomPathForest(),
          Rings.randomTheta(),
          RandomGraphs.gnp(),
          RandomGraphs.randomRegular(),
          RandomGraphs.preferentialAttachment(),
          RandomGraphs.smallWorld(),
          RandomGraphs.geometric());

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
}
