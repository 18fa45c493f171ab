package burnlab.cli.benchmark;

import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** Graphs that a benchmark generates from a recipe such as {@code grid:50}. */
final class BenchmarkGraphs {
  static final String KINDS =
      "preferential, path, cycle, tree, isolated (by vertices); grid, weighted-grid (by side)";

  private static final int EDGES_PER_VERTEX = 3;

  private BenchmarkGraphs() {}

  /** Checks the recipe at once, but builds the graph only when asked. */
  static Supplier<Graph> parse(String recipe, long seed) {
    if (!recipe.matches("[a-z-]+:[1-9][0-9]{0,7}")) {
      throw unknown(recipe);
    }
    int colon = recipe.indexOf(':');
    int size = Integer.parseInt(recipe.substring(colon + 1));
    return switch (recipe.substring(0, colon)) {
      case "preferential" -> () -> Generators.preferentialAttachment(size, EDGES_PER_VERTEX, seed);
      case "path" -> () -> Generators.path(size);
      case "cycle" -> () -> Generators.cycle(size);
      case "tree" -> () -> Generators.randomTree(size, seed);
      case "isolated" -> () -> new GraphBuilder().build(Labels.numbered(1, size));
      case "grid" -> () -> Generators.grid(size, size);
      case "weighted-grid" ->
          () ->
              Generators.withRandomLengths(
                  Generators.grid(size, size), new BigDecimal("0.5"), new BigDecimal("3"), seed);
      default -> throw unknown(recipe);
    };
  }

  private static IllegalArgumentException unknown(String recipe) {
    return new IllegalArgumentException(
        "Cannot generate \"" + recipe + "\". Write KIND:SIZE, with these kinds: " + KINDS + ".");
  }
}
