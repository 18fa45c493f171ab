package burnlab.burn.reduction;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the domination number, as a set cover. Each node is reduced by the rules for
 * forced and dominated choices, then bounded by a feasible dual solution in integers.
 */
final class DominationSearch {
  // Duals are fixed-point numbers with this unit.
  private static final int ONE = 1 << 20;
  // Passes of dual ascent that share the slack out evenly. Later ones find little left to share.
  private static final int EVEN_PASSES = 3;
  // Each open node holds a few bytes for every vertex.
  private static final long MAX_OPEN_BYTES = 64L << 20;

  private final int n;
  private final int[][] neighbourhood;
  private final DominationNumber known;
  private final Budget budget;

  /** The vertices still to be dominated, those that may still be chosen, and those chosen. */
  private record Node(boolean[] needed, boolean[] allowed, boolean[] chosen) {
    Node copy() {
      return new Node(needed.clone(), allowed.clone(), chosen.clone());
    }
  }

  DominationSearch(Graph graph, DominationNumber known, Budget budget) {
    this.n = graph.vertexCount();
    this.known = known;
    this.budget = budget;
    budget.spend(20L * n + 4L * graph.edgeCount());
    this.neighbourhood = new int[n][];
    for (int v = 0; v < n; v++) {
      neighbourhood[v] = DominatingSets.closedNeighbours(graph, v);
      Arrays.sort(neighbourhood[v]);
    }
  }

  void run() {
    Node root = new Node(new boolean[n], new boolean[n], new boolean[n]);
    Arrays.fill(root.needed(), true);
    Arrays.fill(root.allowed(), true);
    reduce(root);
    known.raiseLowerBound(dualBound(root));
    Deque<Node> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      if (3L * n * open.size() > MAX_OPEN_BYTES) {
        return;
      }
      Node node = open.pop();
      if (reduce(node) && dualBound(node) < known.smallest().length) {
        branch(node, open);
      }
    }
    known.raiseLowerBound(known.smallest().length);
  }

  private void branch(Node node, Deque<Node> open) {
    int best = -1;
    int maxGain = 0;
    for (int v = 0; v < n; v++) {
      int gain = node.allowed()[v] ? count(v, node.needed()) : 0;
      if (gain > maxGain) {
        best = v;
        maxGain = gain;
      }
    }
    if (best < 0) {
      known.offer(IntStream.range(0, n).filter(v -> node.chosen()[v]).toArray());
      return;
    }
    Node without = node.copy();
    without.allowed()[best] = false;
    open.push(without);
    choose(node, best);
    open.push(node);
  }

  /** False if some vertex can no longer be dominated. */
  private boolean reduce(Node node) {
    for (boolean changed = true; changed; ) {
      changed = false;
      budget.spend(n);
      for (int v = 0; v < n; v++) {
        if (node.allowed()[v]) {
          changed |= dropDominatedColumn(node, v);
        }
        if (node.needed()[v]) {
          int options = count(v, node.allowed());
          if (options == 0) {
            return false;
          }
          if (options == 1) {
            choose(node, first(v, node.allowed()));
          }
          changed |= options == 1 || dropDominatedRows(node, v);
        }
      }
    }
    return true;
  }

  /** A choice is useless if another dominates all that it would. */
  private boolean dropDominatedColumn(Node node, int v) {
    int someNeeded = first(v, node.needed());
    boolean useless =
        someNeeded < 0
            || IntStream.of(neighbourhood[someNeeded])
                .anyMatch(
                    rival ->
                        rival != v && node.allowed()[rival] && within(v, rival, node.needed()));
    node.allowed()[v] = !useless;
    return useless;
  }

  /** A vertex needs no attention if whatever dominates v dominates it too. */
  private boolean dropDominatedRows(Node node, int v) {
    boolean any = false;
    for (int other : neighbourhood[first(v, node.allowed())]) {
      if (other != v && node.needed()[other] && within(v, other, node.allowed())) {
        node.needed()[other] = false;
        any = true;
      }
    }
    return any;
  }

  /** Prices the needed vertices so that no choice collects more than one. */
  private int dualBound(Node node) {
    int[] gain = new int[n];
    int[] slack = new int[n];
    long total = 0;
    for (int v = 0; v < n; v++) {
      gain[v] = node.allowed()[v] ? count(v, node.needed()) : 0;
      slack[v] = ONE;
      total += node.chosen()[v] ? ONE : 0;
    }
    // Even shares of the slack that is left, and in the last pass all of it.
    for (int pass = EVEN_PASSES; pass >= 0; pass--) {
      for (int v = 0; v < n; v++) {
        if (node.needed()[v]) {
          total += raiseDual(v, node, slack, pass > 0 ? gain : null);
        }
      }
    }
    return (int) ((total + ONE - 1) / ONE);
  }

  private int raiseDual(int v, Node node, int[] slack, int @Nullable [] sharers) {
    budget.spend(2L * neighbourhood[v].length);
    int price = ONE;
    for (int u : neighbourhood[v]) {
      if (node.allowed()[u]) {
        price = Math.min(price, sharers == null ? slack[u] : slack[u] / sharers[u]);
      }
    }
    for (int u : neighbourhood[v]) {
      slack[u] -= node.allowed()[u] ? price : 0;
    }
    return price;
  }

  private void choose(Node node, int v) {
    node.chosen()[v] = true;
    node.allowed()[v] = false;
    for (int u : neighbourhood[v]) {
      node.needed()[u] = false;
    }
  }

  /** Whether each of {@code among} that is next to v is next to {@code other} too. */
  private boolean within(int v, int other, boolean[] among) {
    budget.spend(4L + neighbourhood[v].length);
    for (int u : neighbourhood[v]) {
      if (among[u] && Arrays.binarySearch(neighbourhood[other], u) < 0) {
        return false;
      }
    }
    return true;
  }

  private int count(int v, boolean[] among) {
    budget.spend(4L + neighbourhood[v].length);
    int count = 0;
    for (int u : neighbourhood[v]) {
      count += among[u] ? 1 : 0;
    }
    return count;
  }

  private int first(int v, boolean[] among) {
    for (int u : neighbourhood[v]) {
      if (among[u]) {
        return u;
      }
    }
    return -1;
  }
}
