package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;

/** A part of the search space: every ball takes a column that its group still allows. */
final class Node {
  final List<Group> groups = new ArrayList<>();

  /** Its part of the tree, if each branch halved it. */
  double share = 1;

  /** The witnesses that some allowed choice leaves uncovered. */
  final long[] open;

  /** The weights that came closest to refuting this node or its parent. */
  final int[] weights;

  Node(CoverProblem problem) {
    problem.families.forEach(family -> groups.add(new Group(family)));
    open = Bits.all(problem.witnesses);
    weights = problem.startWeights.clone();
  }

  Node(Node parent) {
    parent.groups.forEach(group -> groups.add(group.copy()));
    open = parent.open.clone();
    weights = parent.weights.clone();
  }

  /** Makes one ball of the group cover the witness. */
  void require(int groupIndex, int witness) {
    Group group = groups.get(groupIndex);
    if (group.balls > 1) {
      Group rest = group;
      group = rest.copy();
      group.balls = 1;
      rest.balls--;
      rest.firstRadius++;
      groups.add(group);
    }
    group.keep(witness, true);
    open[witness >> 6] &= ~(1L << witness);
  }

  /**
   * Closes the witnesses that are sure to be covered, and assigns those that only one ball can
   * cover. Returns false if that shows there is no cover.
   */
  boolean propagate(ProofLog log, Budget budget) {
    boolean changed = true;
    long[] possible = new long[groups.size()];
    while (changed) {
      changed = false;
      for (int word = 0; word < open.length; word++) {
        long once = 0;
        long twice = 0;
        long work = 0;
        for (int s = 0; s < possible.length; s++) {
          Group group = groups.get(s);
          if (group.size == 0) {
            return false;
          }
          open[word] &= ~group.heldByAll(word);
          possible[s] = group.heldBySome(word);
          twice |= group.balls > 1 ? possible[s] : once & possible[s];
          once |= possible[s];
          work += 2 + group.size / 2;
        }
        budget.spend(work);
        if ((open[word] & ~once) != 0) {
          log.force(groups.get(0), Bits.lowest(word, open[word] & ~once));
          return false;
        }
        for (int s = 0; s < possible.length; s++) {
          for (long own = open[word] & possible[s] & ~twice; own != 0; own &= own - 1) {
            log.force(groups.get(s), Bits.lowest(word, own));
            require(s, Bits.lowest(word, own));
            if (groups.get(s).size == 0) {
              return false;
            }
            changed = true;
          }
        }
      }
    }
    return true;
  }

  boolean solved() {
    for (long word : open) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  /** A center for each radius that this node allows. */
  int[] anyCenters(int radii) {
    int[] centers = new int[radii];
    for (Group group : groups) {
      for (int ball = 0; ball < group.balls; ball++) {
        centers[group.firstRadius + ball] = group.family.centers[group.columns[ball % group.size]];
      }
    }
    return centers;
  }
}
