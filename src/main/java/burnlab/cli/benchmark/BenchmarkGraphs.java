package burnlab.cli.benchmark;

import burnlab.burn.Budget;
import burnlab.format.Limits;
import burnlab.generator.Generator;
import burnlab.generator.GeneratorCatalogue;
import burnlab.generator.Recipe;
import burnlab.generator.Sweep;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Graphs that a benchmark generates, written as {@code grid:50} or {@code theta:a=9:b=20:c=31}. */
final class BenchmarkGraphs {
  static final String KINDS =
      "those of burnlab generate, also as KIND:KEY=VALUE:KEY=VALUE, where SIZE is the first"
          + " parameter or each side; and preferential, tree, isolated, weighted-grid";

  private static final Map<String, String> ALIASES =
      Map.of(
          "preferential", "preferential-attachment",
          "tree", "random-tree",
          "isolated", "gnp:p=0",
          "weighted-grid", "grid:minLength=0.5:maxLength=3");

  /** A benchmark may fill the heap that it was given. */
  private static final Limits UNLIMITED =
      new Limits(1, Integer.MAX_VALUE, Integer.MAX_VALUE, 1, 1, 1);

  private BenchmarkGraphs() {}

  /** Checks the recipe at once, but builds the graph only when asked. */
  static Supplier<Graph> parse(String recipe, long seed) {
    try {
      Recipe checked = read(recipe, seed);
      return () -> checked.build(UNLIMITED, Budget.unlimited());
    } catch (IllegalArgumentException rejection) {
      throw new IllegalArgumentException(
          "Cannot generate \""
              + recipe
              + "\". "
              + rejection.getMessage()
              + " Write KIND:SIZE, with these kinds: "
              + KINDS
              + ".",
          rejection);
    }
  }

  private static Recipe read(String recipe, long seed) {
    String kind = recipe.split(":", 2)[0];
    String spelledOut = ALIASES.getOrDefault(kind, kind) + recipe.substring(kind.length());
    List<String> parts = Arrays.asList(spelledOut.split(":", -1));
    Generator generator = GeneratorCatalogue.byId(parts.get(0));
    List<String> names = generator.parameterNames();
    Map<String, String> typed = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      String[] pair = part.split("=", 2);
      if (pair.length == 2) {
        typed.put(pair[0], pair[1]);
      } else {
        typed.put(names.get(0), part);
        names.stream()
            .filter(List.of("columns", "layers")::contains)
            .forEach(side -> typed.putIfAbsent(side, part));
      }
    }
    String seeds = Objects.requireNonNullElse(typed.remove(Sweep.SEED), Long.toString(seed));
    return Sweep.of(generator, typed, seeds, UNLIMITED, 1).recipes().get(0);
  }
}
