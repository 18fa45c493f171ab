package burnlab.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Where the faults landed. A drill whose faults all come too late would pass on any code. */
final class Tally {
  private static final int MAX_TRIES = 4;

  enum Outcome {
    /** A hit, after which nothing of the write was to be seen. */
    UNDONE,
    /** A hit, after which all of it was. */
    DONE,
    TOO_LATE,
    /** There was nothing to write. */
    NEEDLESS
  }

  @FunctionalInterface
  interface Round {
    Outcome play(int earlierTries) throws Exception;
  }

  private final Map<String, List<Outcome>> outcomes = new TreeMap<>();

  void untilHit(String kind, Fault fault, Round round) {
    String name = kind + ", " + fault;
    Outcome outcome = Outcome.TOO_LATE;
    for (int tries = 0; tries < MAX_TRIES && outcome == Outcome.TOO_LATE; tries++) {
      long start = System.nanoTime();
      try {
        outcome = round.play(tries);
      } catch (Exception | AssertionError e) {
        throw new AssertionError(name + ": " + e.getMessage(), e);
      }
      System.out.printf(
          Locale.ROOT, "%s: %s in %.1f s%n", name, outcome, (System.nanoTime() - start) / 1e9);
      if (outcome != Outcome.NEEDLESS) {
        outcomes.computeIfAbsent(name, it -> new ArrayList<>()).add(outcome);
      }
    }
  }

  void print(long seed) {
    String row = "%-36s %12s %10s %9s%n";
    System.out.printf(Locale.ROOT, row, "Seed " + seed, "hit, undone", "hit, done", "too late");
    outcomes.forEach(
        (name, all) ->
            System.out.printf(
                Locale.ROOT,
                row,
                name,
                Collections.frequency(all, Outcome.UNDONE),
                Collections.frequency(all, Outcome.DONE),
                Collections.frequency(all, Outcome.TOO_LATE)));
  }

  void assertEachWasHit() {
    assertThat(outcomes).isNotEmpty();
    outcomes.forEach(
        (name, all) -> assertThat(all).as(name).containsAnyOf(Outcome.UNDONE, Outcome.DONE));
  }
}
