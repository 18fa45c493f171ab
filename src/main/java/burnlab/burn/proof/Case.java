package burnlab.burn.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One case of the exhaustive search: what the balls may take, and the witnesses still to burn. */
final class Case {
  final List<Group> groups;
  final BitSet open;

  /** A hint for the weights that might refute this case; never changed in place. */
  long[] hint;

  Case(List<Group> groups, BitSet open, long[] hint) {
    this.groups = new ArrayList<>(groups);
    this.open = (BitSet) open.clone();
    this.hint = hint;
  }

  /** The case in which some ball of the group holds the witness. */
  Case assuming(int index, int witness) {
    Case narrower = new Case(groups, open, hint);
    narrower.assign(index, witness);
    return narrower;
  }

  /** The case in which no ball of the group holds the witness. */
  Case denying(int index, int witness) {
    Case narrower = new Case(groups, open, hint);
    narrower.groups.set(index, groups.get(index).where(witness, false));
    return narrower;
  }

  /** Draws the obvious conclusions; returns false on a contradiction. */
  boolean simplify() {
    while (groups.stream().noneMatch(group -> group.options().isEmpty())) {
      groups.forEach(group -> group.closeInevitable(open));
      List<BitSet> reach = groups.stream().map(Group::reachable).toList();
      BitSet beyondReach = (BitSet) open.clone();
      BitSet single = (BitSet) open.clone();
      for (int index = 0; index < reach.size(); index++) {
        BitSet shared = (BitSet) reach.get(index).clone();
        if (groups.get(index).balls() == 1) {
          shared.andNot(beyondReach);
        }
        single.andNot(shared);
        beyondReach.andNot(reach.get(index));
      }
      if (!beyondReach.isEmpty() || single.isEmpty()) {
        return beyondReach.isEmpty();
      }
      for (int index = 0; index < reach.size(); index++) {
        BitSet duty = reach.get(index);
        duty.and(single);
        for (int witness : duty.stream().toArray()) {
          assign(index, witness);
        }
      }
    }
    return false;
  }

  long optionCount() {
    return groups.stream().mapToLong(group -> group.options().size()).sum();
  }

  private void assign(int index, int witness) {
    Group group = groups.get(index);
    groups.set(index, group.withBalls(1).where(witness, true));
    if (group.balls() > 1) {
      groups.add(group.withBalls(group.balls() - 1));
    }
    open.clear(witness);
  }
}
