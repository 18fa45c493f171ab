package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Searches exhaustively for one ball of each radius that together hold all witnesses. Each case is
 * refuted by weights or split in two, on whether a group of balls holds a witness.
 */
final class CoverSearch {
  private static final int FIRST_PASSES = 40;
  private static final int LATER_PASSES = 9;

  private CoverSearch() {}

  static boolean exists(Graph graph, int[] vertices, int length, Budget budget) {
    // Neighbours tend to have close numbers, so in this order balls touch fewer octets.
    int[] witnesses = Arrays.stream(vertices).sorted().toArray();
    Balance balance = new Balance(witnesses.length);
    List<Case> cases = new ArrayList<>(List.of(everything(graph, witnesses, length, budget)));
    for (int passes = FIRST_PASSES; !cases.isEmpty(); passes = LATER_PASSES) {
      Case current = cases.remove(cases.size() - 1);
      budget.spend(current.optionCount() * (8 + witnesses.length / 64));
      if (!current.simplify()) {
        continue;
      }
      if (current.open.isEmpty()) {
        return true;
      }
      Weighing weighing = new Weighing(current, balance, budget);
      if (weighing.refutes(passes) || !current.simplify()) {
        continue;
      }
      if (current.open.isEmpty()) {
        return true;
      }
      cases.addAll(split(current, weighing));
    }
    return false;
  }

  private static Case everything(Graph graph, int[] witnesses, int length, Budget budget) {
    List<Group> groups =
        Menus.of(graph, witnesses, length, Long.MAX_VALUE, budget).stream()
            .map(menu -> new Group(menu.radii(), menu.holdings()))
            .toList();
    BitSet all = new BitSet();
    all.set(0, witnesses.length);
    long[] even = new long[witnesses.length];
    Arrays.fill(even, 1);
    return new Case(groups, all, even);
  }

  private static List<Case> split(Case current, Weighing weighing) {
    int group = -1;
    int witness = -1;
    double best = -1;
    for (int index = 0; index < current.groups.size(); index++) {
      BitSet possible = current.groups.get(index).reachable();
      possible.and(current.open);
      for (int w = possible.nextSetBit(0); w >= 0; w = possible.nextSetBit(w + 1)) {
        double promise = weighing.promise(index, w);
        if (promise > best) {
          best = promise;
          group = index;
          witness = w;
        }
      }
    }
    return List.of(current.denying(group, witness), current.assuming(group, witness));
  }
}
