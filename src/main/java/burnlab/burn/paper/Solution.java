package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;

/** The paper's ALG: the centers placed for one guess of g. It is reused from guess to guess. */
final class Solution {
  private final Coverage coverage;
  private final Radii radii = new Radii();
  private final List<Center> centers = new ArrayList<>();
  private Budget budget;
  private long longest;

  Solution(Graph graph, Budget budget) {
    this.coverage = new Coverage(graph);
    this.budget = budget;
  }

  /** Starts afresh. The guess is abandoned once its length passes {@code longest}. */
  void restart(long longest, Budget budget) {
    this.longest = longest;
    this.budget = budget;
    centers.clear();
    budget.spend(radii.end() / 16);
    radii.clear();
    coverage.clear(budget);
  }

  /** Whether an uncovered node exists, and the guess has not been abandoned. */
  boolean needsCenter() {
    return !coverage.complete() && radii.end() <= longest;
  }

  boolean coversAll() {
    return coverage.complete();
  }

  int firstUncovered() {
    return coverage.firstUncovered();
  }

  int select(int threshold) {
    return radii.select(threshold);
  }

  void add(int vertex, int radius) {
    centers.add(new Center(vertex, radius));
    coverage.add(vertex, radius, budget);
  }

  Coverage.Mark mark() {
    return coverage.mark();
  }

  /** Takes back the center that was added after {@code before}. */
  void removeLast(Coverage.Mark before) {
    centers.remove(centers.size() - 1);
    coverage.returnTo(before);
  }

  List<Center> centers() {
    return centers;
  }

  int length() {
    return 1 + centers.stream().mapToInt(Center::radius).max().orElse(-1);
  }
}
