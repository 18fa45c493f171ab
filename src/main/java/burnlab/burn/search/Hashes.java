package burnlab.burn.search;

/** Hashing for colour refinement. */
public final class Hashes {
  private Hashes() {}

  /** SplitMix64's finaliser. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
