package burnlab.burn.parameters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Expands what people type for parameters, such as "3, 5, 8..10", into every combination. */
public final class ParameterGrid {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
  private static final Pattern SPACED_DOTS = Pattern.compile("\\s?\\.\\.\\s?");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

  private ParameterGrid() {}

  /**
   * The values in order; one blank value if there are none.
   *
   * @param checkCount is told how many there will be at least, before a range is expanded
   */
  public static List<String> expand(String typed, LongConsumer checkCount) {
    List<String> values = new ArrayList<>();
    String tight = SPACED_DOTS.matcher(typed).replaceAll("..");
    for (String word : SEPARATOR.splitAsStream(tight).filter(it -> !it.isEmpty()).toList()) {
      Matcher range = RANGE.matcher(word);
      if (range.matches()) {
        int from = Integer.parseInt(range.group(1));
        int to = Integer.parseInt(range.group(2));
        if (to < from) {
          throw new IllegalArgumentException(
              "The range " + word + " is empty. Put the smaller number first.");
        }
        checkCount.accept(values.size() + 1L + to - from);
        IntStream.rangeClosed(from, to).forEach(value -> values.add(Integer.toString(value)));
      } else {
        values.add(word);
      }
    }
    return values.isEmpty() ? List.of("") : values;
  }

  /**
   * The first parameter varies slowest. {@code checkCount} is told the number before they are made.
   */
  public static List<Map<String, String>> combinations(
      Map<String, List<String>> valuesByName, LongConsumer checkCount) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> parameter : valuesByName.entrySet()) {
      checkCount.accept((long) combinations.size() * parameter.getValue().size());
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> combination : combinations) {
        for (String value : parameter.getValue()) {
          Map<String, String> extended = new LinkedHashMap<>(combination);
          extended.put(parameter.getKey(), value.strip());
          longer.add(extended);
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
