package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether vertices go by their ids or by an attribute, and says so. */
public final class NodeNames {
  private static final Pattern NAME_LIKE = Pattern.compile("(?i)(.*[ _])?(name|label|title)");
  private static final int MAX_CHOICES = 30;

  private final Source source;
  private final String asked;
  private final Set<String> attributes = new LinkedHashSet<>();
  private @Nullable String offered;
  private boolean found;

  public NodeNames(Source source) {
    this.source = source;
    this.asked = source.options().labels();
  }

  public static boolean isNameLike(String attribute) {
    return NAME_LIKE.matcher(attribute).matches();
  }

  /** The name that a node is to have, or none. {@code usual} is the one its format suggests. */
  public String choose(String id, String usual, Map<String, String> values, long line)
      throws FormatException {
    String name = asked.isEmpty() ? usual : "";
    for (Map.Entry<String, String> value : values.entrySet()) {
      String text = value.getValue().strip();
      if (!asked.isEmpty() && attributes.size() < MAX_CHOICES) {
        attributes.add(value.getKey());
      }
      if (!asked.isEmpty()
          && value.getKey().equalsIgnoreCase(asked)
          && (name.isEmpty() || value.getKey().equals(asked))) {
        found = true;
        name = text;
      } else if (offered == null
          && !text.isEmpty()
          && !text.equals(id)
          && isNameLike(value.getKey())) {
        offered = value.getKey();
      }
    }
    return source.checkLabel(name, line);
  }

  /** Names count only if no two are the same, unless they were asked for. */
  public Labels labels(
      Labels ids, IntFunction<String> nameOrEmpty, Consumer<String> note, Consumer<String> warn)
      throws FormatException {
    if (!asked.isEmpty() && !found && !asked.equalsIgnoreCase("id")) {
      throw GraphDraft.noSuchAttribute(source, attributes);
    }
    if (IntStream.range(0, ids.size())
        .allMatch(v -> nameOrEmpty.apply(v).isEmpty() || nameOrEmpty.apply(v).equals(ids.get(v)))) {
      if (offered != null && asked.isEmpty()) {
        note.accept(
            "Vertices are labelled by their ids, but have names too. To use those, set labels="
                + offered
                + ".");
      }
      return ids;
    }
    List<String> names =
        IntStream.range(0, ids.size())
            .mapToObj(v -> nameOrEmpty.apply(v).isEmpty() ? ids.get(v) : nameOrEmpty.apply(v))
            .collect(Collectors.toCollection(ArrayList::new));
    Set<String> taken = new HashSet<>();
    Set<String> shared =
        names.stream().filter(name -> !taken.add(name)).collect(Collectors.toSet());
    if (!shared.isEmpty() && asked.isEmpty()) {
      note.accept(
          "Some vertices share a name, so all are labelled by their ids."
              + (offered == null
                  ? ""
                  : " To use the names all the same, set labels=" + offered + "."));
      return ids;
    }
    for (int v = 0; v < names.size(); v++) {
      if (shared.contains(names.get(v))) {
        do {
          names.set(v, names.get(v) + " (" + ids.get(v) + ")");
        } while (!taken.add(names.get(v)));
      }
    }
    if (!shared.isEmpty()) {
      warn.accept("Some vertices share a name, so their ids were added in brackets.");
    }
    note.accept("Vertices are labelled by their names, not their ids.");
    return Labels.of(names);
  }
}
