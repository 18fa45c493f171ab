package burnlab.burn;

import burnlab.graph.Graph;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A way to burn a graph. Its declared parameters produce the form, the help and the validation. */
public interface Algorithm {
  /** The name in commands, JSON and URLs. */
  String id();

  /** A few words for menus. */
  String title();

  /** One or two sentences on what it does and when to choose it. */
  String summary();

  default Problem problem() {
    return Problem.BURNING;
  }

  default List<Parameter> parameters() {
    return List.of();
  }

  /** Whether its sources may be moved so that each is unburned when its step begins. */
  default boolean strict() {
    return false;
  }

  /** Whether the seed can change the result with these parameters. */
  boolean randomized(Params params);

  /**
   * The ratio to the burning number that the literature proves with these parameters, under
   * conditions that {@link #guaranteeFor(Result)} tests.
   */
  default OptionalDouble guarantee(Params params) {
    return OptionalDouble.empty();
  }

  /** The guarantee, and whether it covers every finished run with these parameters. */
  default Optional<Guarantee> guaranteeFor(Params params) {
    return guarantee(params).stream()
        .mapToObj(ratio -> new Guarantee(ratio, true, "It holds for every finished run."))
        .findAny();
  }

  /** The guarantee, and whether it covers this run of this algorithm. */
  default Optional<Guarantee> guaranteeFor(Result run) {
    return guaranteeFor(run.params())
        .map(
            it ->
                run.stopped() == Stopped.FINISHED
                    ? it
                    : new Guarantee(it.ratio(), false, "The run was stopped before it finished."));
  }

  /**
   * Reports schedules and bounds to {@code findings} as it gets them. {@link Budget.Exhausted} may
   * pass through.
   */
  void run(Graph graph, Params params, long seed, Budget budget, Findings findings);
}
