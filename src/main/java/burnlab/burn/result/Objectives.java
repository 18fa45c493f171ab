package burnlab.burn.result;

import burnlab.burn.Problem;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.problem.BurningObjective;
import burnlab.burn.problem.Objective;
import burnlab.burn.reduction.DominationObjective;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of problems. A new one is added here, and in the web app's Presenters. */
public final class Objectives {
  public static final Objective BURNING = new BurningObjective();
  private static final Objective DOMINATION = new DominationObjective();

  private Objectives() {}

  public static Objective of(Problem problem) {
    return switch (problem) {
      case BURNING -> BURNING;
      case DOMINATION -> DOMINATION;
    };
  }

  /** A schedule from elsewhere names no algorithm of the catalogue. */
  public static Objective ofAlgorithm(String id) {
    return Catalogue.find(id).map(it -> of(it.problem())).orElse(BURNING);
  }

  /** By the solution that it holds; empty if it has none. */
  public static Optional<Objective> ofJson(JsonNode result) {
    return Stream.of(DOMINATION, BURNING)
        .filter(it -> result.hasNonNull(it.solutionField()))
        .findFirst();
  }
}
