package burnlab.generator;

import burnlab.burn.Params;
import burnlab.burn.parameters.ParameterGrid;
import burnlab.format.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/**
 * The graphs of one family for every combination of the given values, checked but not yet built.
 *
 * @param recipes in the order of the values; the first parameter varies slowest, the seed fastest
 * @param varied the parameters that take several values, perhaps with {@link #SEED}
 * @param size the vertices and expected edges of all the graphs together
 */
public record Sweep(String name, List<Recipe> recipes, List<String> varied, double size) {
  public static final String SEED = "seed";

  /** The values make more graphs than are allowed. */
  public static final class TooMany extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private TooMany(String message) {
      super(message);
    }
  }

  /**
   * Expands what was typed.
   *
   * @param typed for each parameter, values such as "2..8" or "2, 4, 8", or another parameter's
   *     name to take that one's value. The values of a list parameter are separated by semicolons
   * @param seeds likewise; blank to draw one
   * @throws IllegalArgumentException naming the values at fault
   */
  public static Sweep of(
      Generator generator, Map<String, String> typed, String seeds, Limits limits, int maxGraphs) {
    LongConsumer checkCount = count -> refuseBeyond(maxGraphs, count);
    List<String> names = generator.parameterNames();
    for (String name : typed.keySet()) {
      Inputs.require(
          names.contains(name),
          "There is no parameter \""
              + name
              + "\" here. Parameters: "
              + String.join(", ", names)
              + ".");
    }
    List<String> varied = new ArrayList<>();
    Map<String, List<String>> values = new LinkedHashMap<>();
    names.forEach(
        name ->
            values.put(name, values(generator, name, typed.getOrDefault(name, ""), checkCount)));
    values.forEach((name, each) -> varied.addAll(each.size() > 1 ? List.of(name) : List.of()));
    List<Map<String, String>> combinations = ParameterGrid.combinations(values, checkCount);
    List<Long> seedValues =
        ParameterGrid.expand(seeds, checkCount).stream().map(Sweep::seed).toList();
    List<Recipe> recipes = new ArrayList<>();
    double size = 0;
    for (Map<String, String> combination : combinations) {
      try {
        Params params = generator.parse(resolveNames(generator, combination));
        List<Long> used = generator.randomized(params) ? seedValues : seedValues.subList(0, 1);
        checkCount.accept((long) recipes.size() + used.size());
        size += used.size() * generator.check(params, limits.vertices(), limits.edges());
        used.forEach(seed -> recipes.add(new Recipe(generator, params, seed)));
      } catch (IllegalArgumentException rejection) {
        throw varied.isEmpty() || rejection instanceof TooMany
            ? rejection
            : new IllegalArgumentException(
                "With " + list(varied, combination) + ": " + rejection.getMessage(), rejection);
      }
    }
    if (recipes.size() > combinations.size()) {
      varied.add(SEED);
    }
    return new Sweep(name(recipes, typed, seeds), List.copyOf(recipes), List.copyOf(varied), size);
  }

  private static List<String> values(
      Generator generator, String name, String typed, LongConsumer checkCount) {
    ListParameter list = generator.listParameter();
    if (list == null || !list.name().equals(name)) {
      return ParameterGrid.expand(typed, checkCount);
    }
    List<String> lists = Arrays.stream(typed.split(";", -1)).filter(it -> !it.isBlank()).toList();
    return lists.isEmpty() ? List.of("") : lists;
  }

  /** Gives "columns=rows" the value of rows, typed or default. */
  private static Map<String, String> resolveNames(Generator generator, Map<String, String> given) {
    Map<String, String> resolved = new LinkedHashMap<>(given);
    resolved.values().removeIf(given::containsKey);
    if (resolved.size() < given.size()) {
      Params own = generator.parse(resolved);
      given.forEach(
          (name, value) -> {
            boolean known =
                resolved.containsKey(value)
                    && own.has(value)
                    && !given.containsKey(given.get(value));
            resolved.putIfAbsent(name, known ? own.text(value) : value);
          });
    }
    return resolved;
  }

  private static long seed(String typed) {
    try {
      return typed.isEmpty()
          ? ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE)
          : Long.parseLong(typed);
    } catch (NumberFormatException notWhole) {
      throw new IllegalArgumentException(
          "The seed must be a whole number that fits 64 bits, not \"" + typed + "\".");
    }
  }

  private static String name(List<Recipe> recipes, Map<String, String> typed, String seeds) {
    Recipe first = recipes.get(0);
    if (recipes.size() == 1) {
      return first.name();
    }
    Generator generator = first.generator();
    List<String> shown = new ArrayList<>(generator.parameterNames());
    shown.removeIf(name -> typed.getOrDefault(name, "").isBlank());
    Map<String, String> values = new LinkedHashMap<>(typed);
    if (generator.randomized(first.params())) {
      shown.add(SEED);
      values.put(SEED, seeds.isBlank() ? first.value(SEED) : seeds);
    }
    return generator.title() + ", " + list(shown, values);
  }

  private static String list(List<String> names, Map<String, String> values) {
    return names.stream()
        .map(name -> name + " = " + values.getOrDefault(name, "").strip())
        .collect(Collectors.joining(", "));
  }

  private static void refuseBeyond(int maxGraphs, long count) {
    if (count > maxGraphs) {
      throw new TooMany(
          "At most "
              + maxGraphs
              + " graphs can be generated at once, and these values make at least "
              + count
              + ".");
    }
  }
}
