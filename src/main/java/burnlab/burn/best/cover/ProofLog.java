package burnlab.burn.best.cover;

import burnlab.burn.Certificate;
import java.util.ArrayList;
import java.util.List;

/** The steps of a branch and bound, as the text that docs/proofs.md specifies. */
final class ProofLog {
  /** Text is set aside in pieces of this size, so that the buffer never doubles a large proof. */
  private static final int PIECE = 1 << 20;

  private final int[] listedAs;
  private final int[] listed;
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private long setAside;

  /** {@code listedAs} gives the place of each of the problem's witnesses in the certificate. */
  ProofLog(int[] listedAs) {
    this.listedAs = listedAs;
    listed = new int[listedAs.length];
  }

  void branch(Group group, int witness) {
    text.append("branch " + group.firstRadius + " " + listedAs[witness] + "\n");
  }

  void force(Group group, int witness) {
    text.append("force " + group.firstRadius + " " + listedAs[witness] + "\n");
  }

  void weigh(int[] weights) {
    for (int witness = 0; witness < weights.length; witness++) {
      listed[listedAs[witness]] = weights[witness];
    }
    text.append("weigh");
    for (int weight : listed) {
      text.append(' ').append(weight);
    }
    text.append('\n');
    if (text.length() > PIECE) {
      setAside += text.length();
      pieces.add(text.toString());
      text.setLength(0);
    }
  }

  boolean full() {
    return setAside + text.length() > Certificate.MAX_STEPS_LENGTH;
  }

  String steps() {
    List<String> all = new ArrayList<>(pieces);
    all.add(text.toString());
    return String.join("", all);
  }
}
