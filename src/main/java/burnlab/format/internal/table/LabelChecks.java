package burnlab.format.internal.table;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Spots labels that suggest a misreading: stray punctuation, dates, or two spellings of one name.
 */
final class LabelChecks {
  /** Longer lists come from programs, whose ids may well differ only in case. */
  private static final int MAX_LABELS = 20_000;

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}([-/.])\\d\\d?\\2\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)([ T]\\d\\d?:\\d\\d.*)?|\\d\\d:\\d\\d:\\d\\d|\\d\\d?[- ](Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)([- ]\\d{2,4})?");
  private static final Pattern STRAY = Pattern.compile("(?s)[,;:|].+|.+[,;:|]|.*\\t.*|\\[.*,.*\\]");
  private static final Pattern INNER_SEPARATOR = Pattern.compile(" *[;|] *");

  private LabelChecks() {}

  static boolean isDate(String label) {
    return DATE.matcher(label).matches();
  }

  static void check(SeenVertices vertices, String literalOptions, GraphDraft draft, Source source) {
    List<String> labels = vertices.names();
    lookAlikes(labels).ifPresent(draft::warn);
    vertices
        .strayName()
        .ifPresent(
            name ->
                draft.warn(
                    "Nearly all vertices are numbers, but "
                        + Messages.quote(name)
                        + " was also read as a vertex."));
    if (source.chosenFormat() == Tables.EDGES) {
      return;
    }
    // "Bern; Mitte" is a name, unless Bern occurs elsewhere too.
    Set<String> pieces = new HashSet<>();
    labels.stream()
        .limit(MAX_LABELS)
        .filter(
            label ->
                isUnbalanced(label)
                    || STRAY.matcher(label).matches()
                    || !INNER_SEPARATOR.splitAsStream(label).allMatch(pieces::add))
        .findFirst()
        .ifPresent(
            label ->
                draft.warn(
                    "The label "
                        + Messages.quote(label)
                        + " holds a stray bracket or a separator, so the rows may have been split wrongly. If it is one vertex, set "
                        + literalOptions
                        + "."));
    if (source.options().ends().isEmpty()) {
      labels.stream()
          .limit(MAX_LABELS)
          .filter(LabelChecks::isDate)
          .findFirst()
          .ifPresent(
              label ->
                  draft.warn(
                      "The date "
                          + Messages.quote(label)
                          + " was read as a vertex. Choose the columns that hold the ends with ends=A,B."));
    }
  }

  private static boolean isUnbalanced(String label) {
    int open = 0;
    for (int i = 0; i < label.length() && open >= 0; i++) {
      open +=
          "([{".indexOf(label.charAt(i)) >= 0 ? 1 : ")]}".indexOf(label.charAt(i)) >= 0 ? -1 : 0;
    }
    return open != 0;
  }

  private static Optional<String> lookAlikes(List<String> labels) {
    if (labels.size() > MAX_LABELS) {
      return Optional.empty();
    }
    Map<String, String> seen = new HashMap<>();
    for (String label : labels) {
      String earlier = label.length() > 2 ? seen.putIfAbsent(folded(label), label) : null;
      if (earlier != null) {
        return Optional.of(
            Messages.quote(earlier)
                + " and "
                + Messages.quote(label)
                + " were read as different vertices. If they are one, spell them alike.");
      }
    }
    return Optional.empty();
  }

  private static String folded(String label) {
    String plain = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }
}
