package burnlab.burn;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A setting that an algorithm declares. Its values are Long, BigDecimal or String. */
public final class Parameter {
  private final String name;
  private final String help;
  private final String expected;
  private final List<String> choices;
  private final Function<String, @Nullable Object> parser;
  private final @Nullable Object fallback;

  private Parameter(
      String name,
      String help,
      String expected,
      List<String> choices,
      Function<String, @Nullable Object> parser,
      @Nullable Object fallback) {
    this.name = name;
    this.help = help;
    this.expected = expected;
    this.choices = choices;
    this.parser = parser;
    this.fallback = fallback;
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Parameter whole(String name, long min, long max, String help) {
    Function<String, @Nullable Object> parser =
        text -> {
          BigDecimal value = between(text, BigDecimal.valueOf(min), BigDecimal.valueOf(max));
          return value == null || value.scale() > 0 ? null : value.longValueExact();
        };
    String expected = "a whole number from " + min + " to " + max;
    return new Parameter(name, help, expected, List.of(), parser, null);
  }

  /** A decimal number from {@code min} to {@code max}. */
  public static Parameter decimal(String name, String min, String max, String help) {
    Function<String, @Nullable Object> parser =
        text -> between(text, new BigDecimal(min), new BigDecimal(max));
    return new Parameter(
        name, help, "a number from " + min + " to " + max, List.of(), parser, null);
  }

  /** One of some words. */
  public static Parameter choice(String name, List<String> choices, String help) {
    List<String> words = List.copyOf(choices);
    String expected = "one of " + String.join(", ", words);
    return new Parameter(
        name, help, expected, words, text -> words.contains(text) ? text : null, null);
  }

  /** This parameter, also taking {@code word} as a value. */
  public Parameter orWord(String word) {
    Function<String, @Nullable Object> either =
        text -> text.equals(word) ? word : parser.apply(text);
    return new Parameter(name, help, expected + " or \"" + word + "\"", choices, either, fallback);
  }

  public Parameter withDefault(String text) {
    return new Parameter(name, help, expected, choices, parser, parse(text));
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  /** The only values allowed; empty for a number. */
  public List<String> choices() {
    return choices;
  }

  /** The value when none is given; null if it then stays unset. */
  public @Nullable Object defaultValue() {
    return fallback;
  }

  Object parse(String text) {
    Object value = parser.apply(text.strip());
    if (value == null) {
      throw new IllegalArgumentException(
          "Parameter " + name + " must be " + expected + ", not \"" + text + "\".");
    }
    return value;
  }

  private static @Nullable BigDecimal between(String text, BigDecimal min, BigDecimal max) {
    if (text.length() > 40) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (value.scale() > 40 || value.compareTo(min) < 0 || value.compareTo(max) > 0) {
        return null;
      }
      return value.scale() < 0 ? value.setScale(0) : value;
    } catch (NumberFormatException | ArithmeticException notNumeric) {
      return null;
    }
  }
}
