package burnlab.burn.catalogue;

import burnlab.burn.Algorithm;
import burnlab.burn.Guarantee;
import burnlab.burn.Params;
import burnlab.burn.Result;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The algorithm with this id, if there is one. */
  public static Optional<Algorithm> find(String id) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.id().equals(id)) {
        return Optional.of(algorithm);
      }
    }
    return Optional.empty();
  }

  /** Throws an {@link IllegalArgumentException} that lists the ids if this is none of them. */
  public static Algorithm byId(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no algorithm \""
                        + id
                        + "\". Algorithms: "
                        + ALL.stream().map(Algorithm::id).collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * The guarantee of the algorithm that a result names, and whether it covers that run. It follows
   * from the run's record, whatever ratio the result itself states.
   */
  public static Optional<Guarantee> guaranteeFor(Result result) {
    return find(result.algorithm())
        .filter(algorithm -> takes(algorithm, result.params()))
        .flatMap(algorithm -> algorithm.guaranteeFor(result));
  }

  /** Another program's result may name one of these algorithms, but with other parameters. */
  private static boolean takes(Algorithm algorithm, Params recorded) {
    Map<String, String> typed = new HashMap<>();
    recorded.asMap().keySet().forEach(name -> typed.put(name, recorded.text(name)));
    try {
      return Params.parse(algorithm.parameters(), typed).asMap().keySet().equals(typed.keySet());
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }
}
