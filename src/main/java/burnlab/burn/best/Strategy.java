package burnlab.burn.best;

import burnlab.burn.Budget;

/** One way to tighten the bounds, in steps short enough to take turns with the others. */
interface Strategy {
  /** Its claim on the work, relative to the other strategies; 0 while it has nothing to do. */
  int share();

  /** What it is doing, in a few words for the progress display. */
  String activity();

  void step(Budget budget);
}
