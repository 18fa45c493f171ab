package burnlab.burn;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Validated parameter values, with defaults filled in. */
public final class Params {
  private final Map<String, Object> values;

  private Params(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Checks {@code given} against what is declared. A blank value counts as not given.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Params parse(List<Parameter> declared, Map<String, String> given) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String known = names.isEmpty() ? "none" : String.join(", ", names);
        throw new IllegalArgumentException(
            "There is no parameter \"" + name + "\" here. Parameters: " + known + ".");
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : declared) {
      String text = given.getOrDefault(parameter.name(), "");
      Object value = text.isBlank() ? parameter.defaultValue() : parameter.parse(text);
      if (value != null) {
        values.put(parameter.name(), value);
      }
    }
    return new Params(values);
  }

  /** Values as an earlier run recorded them, which today's declarations may no longer allow. */
  public static Params recorded(Map<String, Object> values) {
    return new Params(new LinkedHashMap<>(values));
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public int whole(String name) {
    return decimal(name).intValueExact();
  }

  public BigDecimal decimal(String name) {
    return new BigDecimal(text(name));
  }

  public String text(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new IllegalStateException("Parameter " + name + " is not set.");
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** The values in declared order. */
  public Map<String, Object> asMap() {
    return values;
  }
}
