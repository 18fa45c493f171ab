package burnlab.lab.generator;

import burnlab.burn.Params;
import burnlab.format.Limits;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.ValueLists;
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

  /**
   * Expands what was typed.
   *
   * @param typed for each parameter, values such as "2..8" or "2, 4, 8", or another parameter's
   *     name to take that one's value. The values of a list parameter are separated by semicolons
   * @param seeds likewise; blank to draw one
   * @throws IllegalArgumentException or a {@link Refusal}, naming the values at fault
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
    List<Map<String, String>> combinations = List.of(Map.of());
    for (String name : names) {
      List<String> values = values(generator, name, typed.getOrDefault(name, ""), checkCount);
      checkCount.accept((long) combinations.size() * values.size());
      combinations = extend(combinations, name, values);
      if (values.size() > 1) {
        varied.add(name);
      }
    }
    List<Long> seedValues = ValueLists.expand(seeds, checkCount).stream().map(Sweep::seed).toList();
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
        throw varied.isEmpty()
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
      return ValueLists.expand(typed, checkCount);
    }
    List<String> lists = Arrays.stream(typed.split(";", -1)).filter(it -> !it.isBlank()).toList();
    return lists.isEmpty() ? List.of("") : lists;
  }

  private static List<Map<String, String>> extend(
      List<Map<String, String>> combinations, String name, List<String> values) {
    List<Map<String, String>> longer = new ArrayList<>();
    for (Map<String, String> combination : combinations) {
      for (String value : values) {
        Map<String, String> given = new LinkedHashMap<>(combination);
        given.put(name, value.strip());
        longer.add(given);
      }
    }
    return longer;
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
      throw Refusal.badInput(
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
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "At most "
              + maxGraphs
              + " graphs can be generated at once, and these values make at least "
              + count
              + ".");
    }
  }
}
