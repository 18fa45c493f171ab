package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A part of the search space: every ball takes a set that its slot still allows. */
final class Node {
  final List<Domain> slots = new ArrayList<>();

  /** The witnesses that some allowed choice leaves uncovered. */
  final long[] open;

  /** The weights that came closest to refuting this node or its parent. */
  final int[] weights;

  Node(CoverProblem problem) {
    problem.families.forEach(family -> slots.add(new Domain(family)));
    open = Bits.all(problem.witnesses);
    weights = new int[problem.witnesses];
    Arrays.fill(weights, 1);
  }

  Node(Node parent) {
    parent.slots.forEach(slot -> slots.add(slot.copy()));
    open = parent.open.clone();
    weights = parent.weights.clone();
  }

  /** Makes one ball of the slot cover the witness. */
  void require(int slotIndex, int witness) {
    Domain slot = slots.get(slotIndex);
    if (slot.balls > 1) {
      slot.balls--;
      slot = slot.copy();
      slot.balls = 1;
      slots.add(slot);
    }
    slot.keep(witness, true);
    open[witness >> 6] &= ~(1L << witness);
  }

  /**
   * Closes the witnesses that are sure to be covered, and assigns those that only one ball can
   * cover. Returns false if that shows there is no cover.
   */
  boolean propagate(Budget budget) {
    boolean changed = true;
    long[] possible = new long[slots.size()];
    while (changed) {
      changed = false;
      for (int word = 0; word < open.length; word++) {
        long once = 0;
        long twice = 0;
        long work = 0;
        for (int s = 0; s < possible.length; s++) {
          Domain slot = slots.get(s);
          if (slot.size == 0) {
            return false;
          }
          open[word] &= ~slot.heldByAll(word);
          possible[s] = slot.heldBySome(word);
          twice |= slot.balls > 1 ? possible[s] : once & possible[s];
          once |= possible[s];
          work += 2 + slot.size / 2;
        }
        budget.spend(work);
        if ((open[word] & ~once) != 0) {
          return false;
        }
        for (int s = 0; s < possible.length; s++) {
          for (long own = open[word] & possible[s] & ~twice; own != 0; own &= own - 1) {
            require(s, Bits.lowest(word, own));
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
    int[] used = new int[radii];
    for (Domain slot : slots) {
      int first = slot.family.smallestRadius;
      for (int ball = 0; ball < slot.balls; ball++) {
        centers[first + used[first]++] = slot.family.centers[slot.sets[ball % slot.size]];
      }
    }
    return centers;
  }
}
