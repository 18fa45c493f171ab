package burnlab.burn.proof;

import java.util.BitSet;
import java.util.List;

/** Interchangeable balls, each of which takes one of the options. */
record Group(int balls, List<Holding> options) {
  Group where(int witness, boolean held) {
    return new Group(
        balls, options.stream().filter(option -> option.witnesses.get(witness) == held).toList());
  }

  Group withBalls(int count) {
    return new Group(count, options);
  }

  BitSet reachable() {
    BitSet union = new BitSet();
    options.forEach(option -> union.or(option.witnesses));
    return union;
  }

  /** Takes out of {@code open} the witnesses that these balls hold whatever they take. */
  void closeInevitable(BitSet open) {
    BitSet inevitable = (BitSet) open.clone();
    for (int i = 0; i < options.size() && !inevitable.isEmpty(); i++) {
      inevitable.and(options.get(i).witnesses);
    }
    open.andNot(inevitable);
  }
}
