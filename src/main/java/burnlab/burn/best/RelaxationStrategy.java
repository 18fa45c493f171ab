package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.best.lp.LinearRelaxation;
import burnlab.burn.search.RenumberedGraph;
import org.jspecify.annotations.Nullable;

/** Works on the linear relaxation of the next length to refute, until it is refuted or feasible. */
final class RelaxationStrategy implements Strategy {
  private final RenumberedGraph network;
  private final Bounds bounds;
  private @Nullable LinearRelaxation relaxation;

  RelaxationStrategy(RenumberedGraph network, Bounds bounds) {
    this.network = network;
    this.bounds = bounds;
  }

  @Override
  public int share() {
    return switch (bounds.relaxation()) {
      case OPEN -> 256;
      case LIKELY -> 8;
      case FEASIBLE -> 0;
    };
  }

  @Override
  public String activity() {
    return "solving the linear relaxation for length " + bounds.lengthToRefute();
  }

  @Override
  public void step(Budget budget) {
    if (relaxation == null) {
      relaxation = new LinearRelaxation(network, bounds.lengthToFind(), budget);
    }
    relaxation.step(bounds.lengthToRefute(), bounds.lengthToFind(), bounds.findings(), budget);
    bounds.guide(relaxation.solution());
  }
}
