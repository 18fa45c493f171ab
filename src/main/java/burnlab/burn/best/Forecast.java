package burnlab.burn.best;

/** How much work an exhaustive search still needs, judged by the share of its tree that is done. */
final class Forecast {
  private long work;
  private double remaining = Double.POSITIVE_INFINITY;

  void restart() {
    work = 0;
    remaining = Double.POSITIVE_INFINITY;
  }

  void record(long units, double progress) {
    work += units;
    // A search that has started afresh has nothing new to tell yet.
    remaining = progress > 0 ? work * (1 - progress) / progress : remaining;
  }

  long work() {
    return work;
  }

  double remaining() {
    return remaining;
  }
}
