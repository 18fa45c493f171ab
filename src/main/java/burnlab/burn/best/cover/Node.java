package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;

/** A part of the search space: every ball takes a set that its domain still allows. */
final class Node {
  final List<Domain> domains = new ArrayList<>();

  /** The witnesses that some allowed choice leaves uncovered. */
  final long[] open;

  /** The weights that came closest to refuting this node or its parent. */
  final int[] weights;

  Node(CoverProblem problem) {
    problem.families.forEach(columns -> domains.add(new Domain(columns)));
    open = Bits.all(problem.witnesses);
    weights = problem.startWeights.clone();
  }

  Node(Node parent) {
    parent.domains.forEach(domain -> domains.add(domain.copy()));
    open = parent.open.clone();
    weights = parent.weights.clone();
  }

  /** Makes one ball of the domain cover the witness. */
  void require(int domainIndex, int witness) {
    Domain domain = domains.get(domainIndex);
    if (domain.balls > 1) {
      Domain rest = domain;
      domain = rest.copy();
      domain.balls = 1;
      rest.balls--;
      rest.firstRadius++;
      domains.add(domain);
    }
    domain.keep(witness, true);
    open[witness >> 6] &= ~(1L << witness);
  }

  /**
   * Closes the witnesses that are sure to be covered, and assigns those that only one ball can
   * cover. Returns false if that shows there is no cover.
   */
  boolean propagate(ProofLog log, Budget budget) {
    boolean changed = true;
    long[] possible = new long[domains.size()];
    while (changed) {
      changed = false;
      for (int word = 0; word < open.length; word++) {
        long once = 0;
        long twice = 0;
        long work = 0;
        for (int s = 0; s < possible.length; s++) {
          Domain domain = domains.get(s);
          if (domain.size == 0) {
            return false;
          }
          open[word] &= ~domain.heldByAll(word);
          possible[s] = domain.heldBySome(word);
          twice |= domain.balls > 1 ? possible[s] : once & possible[s];
          once |= possible[s];
          work += 2 + domain.size / 2;
        }
        budget.spend(work);
        if ((open[word] & ~once) != 0) {
          log.force(domains.get(0), Bits.lowest(word, open[word] & ~once));
          return false;
        }
        for (int s = 0; s < possible.length; s++) {
          for (long own = open[word] & possible[s] & ~twice; own != 0; own &= own - 1) {
            log.force(domains.get(s), Bits.lowest(word, own));
            require(s, Bits.lowest(word, own));
            if (domains.get(s).size == 0) {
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
    for (Domain domain : domains) {
      for (int ball = 0; ball < domain.balls; ball++) {
        centers[domain.firstRadius + ball] =
            domain.columns.centers[domain.sets[ball % domain.size]];
      }
    }
    return centers;
  }
}
