package burnlab.burn.catalogue;

import burnlab.burn.Algorithm;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.baseline.Greedy;
import burnlab.burn.best.Best;
import burnlab.burn.paper.AlphaApprox;
import burnlab.burn.paper.ThreeApprox;
import burnlab.burn.paper.Thresholds;
import burnlab.burn.paper.TwoClass;
import burnlab.burn.paper.UniformRadius;
import burnlab.burn.reduction.ReduceLengths;
import burnlab.burn.reduction.ReduceSubdivision;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every algorithm on offer. Adding one here gives it a form, help and validation. */
public final class Catalogue {
  public static final String DEFAULT = "best";

  private static final List<Algorithm> BURNING =
      List.of(
          new Best(),
          new ThreeApprox(),
          new Thresholds(),
          new TwoClass(),
          new UniformRadius(),
          new AlphaApprox(),
          new FarthestFirst(),
          new Greedy());
  private static final List<Algorithm> ALL =
      Stream.concat(
              BURNING.stream(),
              Stream.of(new ReduceLengths(BURNING), new ReduceSubdivision(BURNING)))
          .toList();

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
