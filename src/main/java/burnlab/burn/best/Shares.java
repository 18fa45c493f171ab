package burnlab.burn.best;

/**
 * The strategies' claims on their thread's work, relative to each other. Results depend on them.
 */
final class Shares {
  /** Most bounds come from the relaxation, and the searches for schedules need its solution. */
  static final int OPEN_RELAXATION = 256;

  /** Far above the lower bound, a dive usually succeeds. */
  static final int DIVE_IN_WIDE_GAP = 48;

  /** It runs only on near-forests, where the deepest-vertex rule loses little. */
  static final int PROMISING_BEAM = 32;

  /** Either answer of such a search ends the run. */
  static final int DECISIVE_EXACT_SEARCH = 16;

  /**
   * What may pay at any time: local search, a dive for the last length, a nearly settled
   * relaxation.
   */
  static final int STEADY = 8;

  /** A search for a length that may be impossible, or whose answer leaves a gap. */
  static final int UNPROMISING = 4;

  /** Enough to keep a thread busy when nothing else has work. */
  static final int SPARE = 1;

  private Shares() {}
}
