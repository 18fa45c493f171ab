package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.graph.Rng;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the relaxation to a schedule: fixes the large balls that the primal is surest of, solves
 * the rest again, and so on. The second half of the radii costs little, so it is tried a few times.
 */
public final class Dive {
  /** How often the second half is tried; a near miss there often succeeds with other choices. */
  private static final int ATTEMPTS = 4;

  /** The rounds of generation that adapt the relaxation to the dive's own length. */
  private static final int FIRST_ROUNDS = 3;

  /** Scores vary by this share, so that attempts differ. */
  private static final double NOISE = 0.3;

  /** Balls fixed in one round may share this much of their weight. */
  private static final double OVERLAP = 0.005;

  /** A center for each radius, and how many vertices they leave unburned. */
  public record Outcome(int[] centers, int unburned) {}

  private final Rng rng;
  private final double pace;
  private final int[] centers;
  private ColumnGeneration generation;
  private @Nullable ColumnGeneration halfway;
  private int roundsLeft = FIRST_ROUNDS;
  private int attempts;

  /**
   * @param pace the share of the free radii to fix in each round
   */
  Dive(ColumnGeneration start, int length, double pace, Rng rng, Budget budget) {
    this.rng = rng;
    this.pace = pace;
    centers = new int[length];
    generation = start.copy();
    generation.setLength(length);
    generation.pool().setRadii(length, budget);
  }

  public boolean exhausted() {
    return attempts == ATTEMPTS;
  }

  /** Does a little work; returns the outcome whenever an attempt ends. */
  public @Nullable Outcome step(Budget budget) {
    if (generation.iterate(budget)) {
      return null;
    }
    generation.separate(budget);
    if (--roundsLeft < 0) {
      if (halfway == null && generation.freeRadii() <= (centers.length + 1) / 2) {
        halfway = generation.copy();
      }
      fixSurest(budget);
      roundsLeft = halfway == null ? 0 : 1;
      if (generation.unburned() == 0 || generation.freeRadii() == 0) {
        Outcome outcome = new Outcome(centers.clone(), generation.unburned());
        attempts = halfway == null ? ATTEMPTS : attempts + 1;
        generation = halfway == null ? generation : halfway.copy();
        return outcome;
      }
    }
    generation.price(budget);
    return null;
  }

  private void fixSurest(Budget budget) {
    Map<Column, Double> scores = new LinkedHashMap<>();
    for (Column column : generation.columns()) {
      scores.put(
          column, -column.value * column.load * column.load * (1 + NOISE * rng.nextDouble()));
    }
    List<Column> surest =
        scores.keySet().stream().sorted(Comparator.comparingDouble(scores::get)).toList();
    double[] weights = generation.weights(budget);
    int wanted = 1 + (int) (pace * generation.freeRadii());
    for (int i = 0, fixed = 0; fixed < wanted && i < Math.min(surest.size(), 4 * wanted); i++) {
      Column column = surest.get(i);
      int radius = generation.freeRadius(column);
      if (radius >= 0
          && generation.burnedWeight(column, weights, budget) <= OVERLAP * column.load) {
        centers[radius] = column.center;
        generation.fix(column.center, radius, budget);
        fixed++;
      }
    }
  }
}
