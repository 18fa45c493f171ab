package burnlab.generator;

import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.parameters.ParameterGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A parameter whose one value is a list of positive integers, such as the lengths of a spider's
 * legs. In {@link Params} it is the text "3+5+8".
 *
 * @param initial the value when none is given; blank if it then stays unset
 */
public record ListParameter(String name, String initial, String help) {
  /** Keeps a graph's recipe short enough to store and to show. */
  private static final int MAX_ITEMS = 10_000;

  /** Checks a list written with commas, spaces, plus signs or ranges, and returns it with plus. */
  String parse(String typed) {
    List<Parameter> item = List.of(Parameter.whole(name, 1, Inputs.MAX_COUNT, help));
    List<String> items = ParameterGrid.expand(typed.replace('+', ' '), this::checkCount);
    checkCount(items.size());
    if (items.contains("")) {
      throw new IllegalArgumentException(
          "Parameter " + name + " lists no numbers: \"" + typed + "\".");
    }
    return items.stream()
        .map(text -> Params.parse(item, Map.of(name, text)).text(name))
        .collect(Collectors.joining("+"));
  }

  int[] in(Params params) {
    return Arrays.stream(params.text(name).split("\\+", -1)).mapToInt(Integer::parseInt).toArray();
  }

  long sumIn(Params params) {
    return Arrays.stream(in(params)).asLongStream().sum();
  }

  String textIn(Params params) {
    return params.text(name).replace("+", ", ");
  }

  private void checkCount(long count) {
    if (count > MAX_ITEMS) {
      throw new IllegalArgumentException(
          "Parameter " + name + " can list at most " + MAX_ITEMS + " numbers.");
    }
  }
}
