package burnlab.lab.generator;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import org.jgrapht.generate.ComplementGraphGenerator;
import org.jgrapht.generate.GeneralizedPetersenGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** The families that JGraphT builds, with vertices numbered in the order it creates them. */
final class JGraphTModels {
  /** JGraphT takes some hundred bytes an edge, ten times what the lab's limits allow for. */
  private static final long MAX_ELEMENTS = Runtime.getRuntime().maxMemory() / 1000;

  private JGraphTModels() {}

  static Graph generalizedPetersen(int n, int k) {
    requireRoom(5L * n);
    return convert(run(new GeneralizedPetersenGraphGenerator<>(n, k)));
  }

  /** Steger and Wormald's pairing. It rarely succeeds on dense graphs, so those are complements. */
  static Graph randomRegular(int n, int degree, long seed) {
    requireRoom(n + (long) n * degree / 2);
    int sparser = Math.min(degree, n - 1 - degree);
    SimpleGraph<Integer, DefaultEdge> drawn =
        run(new RandomRegularGraphGenerator<>(n, sparser, seed));
    return convert(sparser == degree ? drawn : run(new ComplementGraphGenerator<>(drawn)));
  }

  private static void requireRoom(long elements) {
    Inputs.require(
        elements <= MAX_ELEMENTS,
        "Java's heap has room for "
            + MAX_ELEMENTS
            + " vertices and edges of this family, not "
            + elements
            + ".");
  }

  private static SimpleGraph<Integer, DefaultEdge> run(
      GraphGenerator<Integer, DefaultEdge, ?> generator) {
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.generateGraph(graph);
    return graph;
  }

  private static Graph convert(SimpleGraph<Integer, DefaultEdge> graph) {
    GraphBuilder builder = new GraphBuilder();
    graph.edgeSet().forEach(e -> builder.addEdge(graph.getEdgeSource(e), graph.getEdgeTarget(e)));
    return builder.build(Labels.numbered(1, graph.vertexSet().size()));
  }
}
