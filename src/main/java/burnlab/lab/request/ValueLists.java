package burnlab.lab.request;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the values that people type for one parameter, such as "3, 5, 8..10". */
public final class ValueLists {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
  private static final Pattern SPACED_DOTS = Pattern.compile("\\s?\\.\\.\\s?");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

  private ValueLists() {}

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
          throw Refusal.badInput("The range " + word + " is empty. Put the smaller number first.");
        }
        checkCount.accept(values.size() + 1L + to - from);
        IntStream.rangeClosed(from, to).forEach(value -> values.add(Integer.toString(value)));
      } else {
        values.add(word);
      }
    }
    return values.isEmpty() ? List.of("") : values;
  }
}
