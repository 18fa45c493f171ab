package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive search for a cover, one node at a time. It branches on whether a ball covers a
 * witness. Interchangeable balls share a group, so their permutations are never told apart.
 */
final class BranchAndBound {
  /** The root starts from even weights, so it needs more rounds than its descendants. */
  private static final int ROOT_EFFORT = 3;

  private final CoverProblem problem;
  private final SubsetSums sums;
  private final Deque<Node> pending = new ArrayDeque<>();
  final ProofLog log;
  private double closed;
  private int effort = ROOT_EFFORT;

  BranchAndBound(CoverProblem problem) {
    this.problem = problem;
    log = new ProofLog(problem.listedAs);
    sums = new SubsetSums(problem.witnesses);
    pending.push(new Node(problem));
  }

  /** Whether the whole space has been searched. */
  boolean exhausted() {
    return pending.isEmpty();
  }

  /** The share of the tree that is done, if the two sides of each branch were equally large. */
  double progress() {
    return closed;
  }

  /** Examines the next node; returns a center for each radius if it is a cover. */
  int @Nullable [] step(Budget budget) {
    Node node = pending.pop();
    closed += node.share;
    if (!node.propagate(log, budget)) {
      return null;
    }
    if (!node.solved()) {
      LagrangianBound relaxation = new LagrangianBound(node, sums);
      boolean alive = relaxation.tighten(effort, log, budget) && node.propagate(log, budget);
      effort = 1;
      if (!alive) {
        return null;
      }
      if (!node.solved()) {
        split(node, relaxation.chooseBranch());
        return null;
      }
    }
    return node.anyCenters(problem.startCenters.length);
  }

  private void split(Node node, LagrangianBound.Branch branch) {
    log.branch(node.groups.get(branch.group()), branch.witness());
    closed -= node.share;
    node.share /= 2;
    Node covering = new Node(node);
    covering.share = node.share;
    covering.require(branch.group(), branch.witness());
    node.groups.get(branch.group()).keep(branch.witness(), false);
    pending.push(node);
    pending.push(covering);
  }
}
