package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.search.BallUnion;
import burnlab.burn.search.RenumberedGraph;
import java.util.ArrayList;
import java.util.List;

/** The paper's ALG: the centers placed for one guess of g. It is reused from guess to guess. */
final class Solution {
  private final BallUnion covered;
  private final Radii radii = new Radii();
  private final List<Center> centers = new ArrayList<>();
  private Budget budget;
  private long longest;

  Solution(RenumberedGraph graph, Budget budget) {
    this.covered = new BallUnion(graph);
    this.budget = budget;
  }

  /** Starts afresh. The guess is abandoned once its length passes {@code longest}. */
  void restart(long longest, Budget budget) {
    this.longest = longest;
    this.budget = budget;
    centers.clear();
    budget.spend(radii.end() / 16);
    radii.clear();
    covered.clear(budget);
  }

  /** Whether an uncovered node exists, and the guess has not been abandoned. */
  boolean needsCenter() {
    return !covered.coversAll() && radii.end() <= longest;
  }

  boolean coversAll() {
    return covered.coversAll();
  }

  int firstUncovered() {
    return covered.firstUncovered();
  }

  int select(int threshold) {
    return radii.select(threshold);
  }

  void add(int vertex, int radius) {
    centers.add(new Center(vertex, radius));
    covered.add(vertex, radius, budget);
  }

  BallUnion.Mark mark() {
    return covered.mark();
  }

  /** Takes back the center that was added after {@code before}. */
  void removeLast(BallUnion.Mark before) {
    centers.remove(centers.size() - 1);
    covered.returnTo(before);
  }

  List<Center> centers() {
    return centers;
  }

  int length() {
    return 1 + centers.stream().mapToInt(Center::radius).max().orElse(-1);
  }
}
