package burnlab.lab;

import burnlab.burn.Algorithm;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.best.Best;
import java.util.List;
import java.util.stream.Collectors;

/** Every algorithm on offer. Adding one here gives it a form, help and validation. */
public final class Catalogue {
  public static final String DEFAULT = "best";

  private static final List<Algorithm> ALL = List.of(new Best(), new FarthestFirst());

  private Catalogue() {}

  public static List<Algorithm> all() {
    return ALL;
  }

  /** Throws an {@link IllegalArgumentException} that lists the ids if this is none of them. */
  public static Algorithm byId(String id) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.id().equals(id)) {
        return algorithm;
      }
    }
    String known = ALL.stream().map(Algorithm::id).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "There is no algorithm \"" + id + "\". Algorithms: " + known + ".");
  }
}
