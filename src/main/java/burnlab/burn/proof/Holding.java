package burnlab.burn.proof;

import java.util.BitSet;

/** The witnesses that one ball holds, by their index in the certificate. */
final class Holding {
  final int center;
  final BitSet witnesses;

  /** The non-empty groups of eight witnesses, as {@code 256 * group + members}. */
  final int[] octets;

  Holding(int center, BitSet witnesses) {
    this.center = center;
    this.witnesses = (BitSet) witnesses.clone();
    byte[] bytes = witnesses.toByteArray();
    int count = 0;
    for (byte members : bytes) {
      count += members == 0 ? 0 : 1;
    }
    octets = new int[count];
    for (int group = 0, next = 0; group < bytes.length; group++) {
      if (bytes[group] != 0) {
        octets[next++] = 256 * group + Byte.toUnsignedInt(bytes[group]);
      }
    }
  }

  boolean includes(int[] others) {
    for (int witness : others) {
      if (!witnesses.get(witness)) {
        return false;
      }
    }
    return true;
  }
}
