package burnlab.format.internal.table;

import burnlab.format.internal.input.Messages;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Spots labels such as "Bern", "BERN" and "Bern.", which typed tables often mean as one vertex. */
final class LookAlikes {
  /** Longer lists come from programs, whose ids may well differ only in case. */
  private static final int MAX_LABELS = 20_000;

  private LookAlikes() {}

  static Optional<String> warning(List<String> labels) {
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
