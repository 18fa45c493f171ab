package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.best.lp.LinearRelaxation;
import burnlab.burn.search.RenumberedGraph;
import org.jspecify.annotations.Nullable;

/** Works on the linear relaxation of the next length to refute, until it is refuted or feasible. */
final class RelaxationStrategy implements Strategy {
  private final RenumberedGraph graph;
  private final Incumbent incumbent;
  private @Nullable LinearRelaxation relaxation;

  RelaxationStrategy(RenumberedGraph graph, Incumbent incumbent) {
    this.graph = graph;
    this.incumbent = incumbent;
  }

  @Override
  public int share() {
    return switch (incumbent.relaxation()) {
      case OPEN -> Shares.OPEN_RELAXATION;
      case LIKELY -> Shares.STEADY;
      case FEASIBLE -> 0;
    };
  }

  @Override
  public String activity() {
    return "solving the linear relaxation for length " + incumbent.lengthToRefute();
  }

  @Override
  public void step(Budget budget) {
    if (relaxation == null) {
      relaxation = new LinearRelaxation(graph, incumbent.lengthToFind(), budget);
    }
    relaxation.step(
        incumbent.lengthToRefute(), incumbent.lengthToFind(), incumbent.findings(), budget);
    incumbent.guide(relaxation.solution());
  }
}
