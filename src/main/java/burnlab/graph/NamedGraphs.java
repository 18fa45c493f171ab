package burnlab.graph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** JGraphT's named graphs, with vertices numbered in the order JGraphT creates them. */
final class NamedGraphs {
  private static final Map<String, Recipe> RECIPES = recipes();
  private static final List<String> GENERALISED_PETERSEN =
      List.of("desargues", "dodecahedron", "durer", "mobius-kantor", "nauru", "petersen");

  /** JGraphT numbers the club's members by first mention; these are Zachary's numbers for them. */
  private static final int[] KARATE_MEMBERS = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32, 31, 10, 28, 29, 33, 17, 34, 15, 16,
    19, 21, 23, 24, 26, 30, 25, 27
  };

  private interface Recipe
      extends BiConsumer<
          NamedGraphGenerator<Integer, DefaultEdge>, SimpleGraph<Integer, DefaultEdge>> {}

  private NamedGraphs() {}

  static List<String> names() {
    return List.copyOf(RECIPES.keySet());
  }

  static Graph build(String name) {
    Recipe recipe = RECIPES.get(name);
    if (recipe == null) {
      throw new IllegalArgumentException("There is no named graph \"" + name + "\".");
    }
    SimpleGraph<Integer, DefaultEdge> named =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    recipe.accept(new NamedGraphGenerator<>(), named);
    GraphBuilder builder = new GraphBuilder();
    IntUnaryOperator index = v -> name.equals("karate") ? KARATE_MEMBERS[v] - 1 : v;
    for (DefaultEdge edge : named.edgeSet()) {
      builder.addEdge(
          index.applyAsInt(named.getEdgeSource(edge)), index.applyAsInt(named.getEdgeTarget(edge)));
    }
    Graph graph = builder.build(Labels.numbered(1, named.vertexSet().size()));
    return GENERALISED_PETERSEN.contains(name)
        ? graph.withCoordinates(twoRings(graph.vertexCount()))
        : graph;
  }

  /** The textbook drawing: JGraphT creates each outer vertex just before its inner partner. */
  private static Coordinates twoRings(int n) {
    float[] xs = new float[n];
    float[] ys = new float[n];
    for (int v = 0; v < n; v++) {
      double angle = 2 * Math.PI * (v - v % 2) / n;
      int radius = 2 - v % 2;
      xs[v] = (float) (radius * StrictMath.sin(angle));
      ys[v] = (float) (radius * StrictMath.cos(angle));
    }
    return new Coordinates(xs, ys);
  }

  @SuppressWarnings("UnicodeInCode") // JGraphT spells four of its methods with umlauts.
  private static Map<String, Recipe> recipes() {
    Map<String, Recipe> all = new TreeMap<>();
    all.put("bidiakis-cube", NamedGraphGenerator::generateBidiakisCubeGraph);
    all.put("blanusa-first-snark", NamedGraphGenerator::generateBlanusaFirstSnarkGraph);
    all.put("blanusa-second-snark", NamedGraphGenerator::generateBlanusaSecondSnarkGraph);
    all.put("brinkmann", NamedGraphGenerator::generateBrinkmannGraph);
    all.put("buckyball", NamedGraphGenerator::generateBuckyBallGraph);
    all.put("bull", NamedGraphGenerator::generateBullGraph);
    all.put("butterfly", NamedGraphGenerator::generateButterflyGraph);
    all.put("chvatal", NamedGraphGenerator::generateChvatalGraph);
    all.put("claw", NamedGraphGenerator::generateClawGraph);
    all.put("clebsch", NamedGraphGenerator::generateClebschGraph);
    all.put("coxeter", NamedGraphGenerator::generateCoxeterGraph);
    all.put("desargues", NamedGraphGenerator::generateDesarguesGraph);
    all.put("diamond", NamedGraphGenerator::generateDiamondGraph);
    all.put("dodecahedron", NamedGraphGenerator::generateDodecahedronGraph);
    all.put("double-star-snark", NamedGraphGenerator::generateDoubleStarSnarkGraph);
    all.put("doyle", NamedGraphGenerator::generateDoyleGraph);
    all.put("durer", NamedGraphGenerator::generateDürerGraph);
    all.put("ellingham-horton-54", NamedGraphGenerator::generateEllinghamHorton54Graph);
    all.put("ellingham-horton-78", NamedGraphGenerator::generateEllinghamHorton78Graph);
    all.put("errera", NamedGraphGenerator::generateErreraGraph);
    all.put("folkman", NamedGraphGenerator::generateFolkmanGraph);
    all.put("franklin", NamedGraphGenerator::generateFranklinGraph);
    all.put("frucht", NamedGraphGenerator::generateFruchtGraph);
    all.put("goldner-harary", NamedGraphGenerator::generateGoldnerHararyGraph);
    all.put("gosset", NamedGraphGenerator::generateGossetGraph);
    all.put("grotzsch", NamedGraphGenerator::generateGrötzschGraph);
    all.put("heawood", NamedGraphGenerator::generateHeawoodGraph);
    all.put("herschel", NamedGraphGenerator::generateHerschelGraph);
    all.put("hoffman", NamedGraphGenerator::generateHoffmanGraph);
    all.put("karate", NamedGraphGenerator::generateZacharyKarateClubGraph);
    all.put("kittell", NamedGraphGenerator::generateKittellGraph);
    all.put("klein-3-regular", NamedGraphGenerator::generateKlein3RegularGraph);
    all.put("klein-7-regular", NamedGraphGenerator::generateKlein7RegularGraph);
    all.put("krackhardt-kite", NamedGraphGenerator::generateKrackhardtKiteGraph);
    all.put("mobius-kantor", NamedGraphGenerator::generateMöbiusKantorGraph);
    all.put("moser-spindle", NamedGraphGenerator::generateMoserSpindleGraph);
    all.put("nauru", NamedGraphGenerator::generateNauruGraph);
    all.put("pappus", NamedGraphGenerator::generatePappusGraph);
    all.put("petersen", NamedGraphGenerator::generatePetersenGraph);
    all.put("poussin", NamedGraphGenerator::generatePoussinGraph);
    all.put("schlafli", NamedGraphGenerator::generateSchläfliGraph);
    all.put("thomsen", NamedGraphGenerator::generateThomsenGraph);
    all.put("tietze", NamedGraphGenerator::generateTietzeGraph);
    all.put("tutte", NamedGraphGenerator::generateTutteGraph);
    return all;
  }
}
