package burnlab.burn;

import burnlab.graph.Graph;
import java.util.List;
import java.util.OptionalDouble;

/** A way to burn a graph. Its declared parameters produce the form, the help and the validation. */
public interface Algorithm {
  /** The name in commands, JSON and URLs. */
  String id();

  /** A few words for menus. */
  String title();

  /** One or two sentences on what it does and when to choose it. */
  String summary();

  default List<Parameter> parameters() {
    return List.of();
  }

  /** Whether the seed can change the result with these parameters. */
  boolean randomized(Params params);

  /** The ratio to the burning number that the literature promises with these parameters. */
  default OptionalDouble guarantee(Params params) {
    return OptionalDouble.empty();
  }

  /**
   * Reports schedules and bounds to {@code findings} as it gets them. {@link Budget.Exhausted} may
   * pass through.
   */
  void run(Graph graph, Params params, long seed, Budget budget, Findings findings);
}
