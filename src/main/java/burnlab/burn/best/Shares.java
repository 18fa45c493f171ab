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

  /** An exact search on trial, or one whose answer ends the run. */
  static final int EXACT_SEARCH = 16;

  /**
   * What may pay at any time: local search, a dive for the last length, a nearly settled
   * relaxation.
   */
  static final int STEADY = 8;

  /** A search for a length that may be impossible, or whose answer leaves a gap. */
  static final int UNPROMISING = 4;

  /** Enough to keep a thread busy when nothing else has work. */
  static final int SPARE = 1;

  /** Of two exact searches, the one that is nearer its end. */
  private static final int LEADING_EXACT_SEARCH = 64;

  /** The work before a forecast counts. */
  private static final long TRIAL = 30_000_000;

  /** Work that would take days. */
  private static final double HOPELESS = 1e15;

  private Shares() {}

  /**
   * Forecasts can be a hundred times off, so the search that lags is slowed by only the root of its
   * lag.
   */
  static int ofExactSearch(Forecast own, Forecast rival) {
    if (own.work() < TRIAL) {
      return EXACT_SEARCH;
    }
    double share =
        own.remaining() > HOPELESS
            ? (double) EXACT_SEARCH * TRIAL / own.work()
            : LEADING_EXACT_SEARCH * Math.sqrt(Math.min(1, rival.remaining() / own.remaining()));
    return Math.max(SPARE, (int) share);
  }
}
