package burnlab.web.view;

import burnlab.store.model.Source;
import java.util.LinkedHashMap;
import java.util.Map;

/** A form's fields as typed, and why they were refused; {@code error} is empty if they were not. */
public record Form(Map<String, String> values, String error) {
  public static final Form EMPTY = new Form(Map.of(), "");

  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  public String or(String name, String fallback) {
    return get(name).isEmpty() ? fallback : get(name);
  }

  /** The fields named {@code group.NAME}, by NAME. */
  public Map<String, String> under(String group) {
    Map<String, String> found = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (name.startsWith(group + ".")) {
            found.put(name.substring(group.length() + 1), value);
          }
        });
    return found;
  }

  public Source.Options importOptions() {
    // The column picker has a field for each end, and carries the options that it does not show.
    Map<String, String> given = under("kept");
    given.putAll(values);
    if (!get("end1").isEmpty()) {
      given.put("ends", get("end1") + "," + get("end2"));
    }
    return Source.Options.of(given);
  }

  public boolean failed() {
    return !error.isEmpty();
  }

  /** On a page with several forms: whether the refused one is the one that has this field. */
  public boolean failedWith(String field) {
    return failed() && values.containsKey(field);
  }

  public Form with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Form(changed, error);
  }

  public Form withError(String message) {
    return new Form(values, message);
  }
}
