package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches exhaustively for one ball of each radius that together hold all witnesses. */
final class CoverSearch {
  private CoverSearch() {}

  static boolean exists(Graph graph, int[] witnesses, int length, Budget budget) {
    Explorer explorer = new Explorer(graph, budget);
    List<Set<BitSet>> balls = new ArrayList<>();
    for (int radius = 0; radius < length; radius++) {
      BitSet[] held = new BitSet[graph.vertexCount()];
      java.util.Arrays.setAll(held, v -> new BitSet());
      for (int w = 0; w < witnesses.length; w++) {
        for (int i = explorer.explore(witnesses[w], radius) - 1; i >= 0; i--) {
          held[explorer.vertex(i)].set(w);
        }
      }
      balls.add(new HashSet<>(List.of(held)));
    }
    BitSet open = new BitSet();
    open.set(0, witnesses.length);
    return covers(balls, open, budget);
  }

  private static boolean covers(List<Set<BitSet>> balls, BitSet open, Budget budget) {
    for (int i = balls.size() - 1; i >= 0 && !open.isEmpty(); i--) {
      List<Set<BitSet>> others = new ArrayList<>(balls);
      for (BitSet ball : others.remove(i)) {
        budget.spend(10);
        BitSet rest = (BitSet) open.clone();
        rest.andNot(ball);
        if (ball.get(open.nextSetBit(0)) && covers(others, rest, budget)) {
          return true;
        }
      }
    }
    return open.isEmpty();
  }
}
