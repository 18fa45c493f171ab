package burnlab.lab.experiment.design;

import burnlab.lab.request.Refusal;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.RunSpec;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** A valid design, and the runs that it comes to. */
public record Plan(ExperimentDesign design, int runs) {
  /** The design's column has room for this many ids. */
  private static final int MAX_GRAPHS = 50_000;

  public static Plan of(ExperimentDesign design, int maxRuns) {
    int graphs = design.graphIds().size();
    if (graphs == 0) {
      throw Refusal.badInput("Choose at least one graph.");
    }
    if (graphs > MAX_GRAPHS) {
      throw Refusal.badInput(
          "An experiment can have " + MAX_GRAPHS + " graphs, not " + graphs + ".");
    }
    if (design.settings().isEmpty()) {
      throw Refusal.badInput("Choose at least one algorithm.");
    }
    Settings.refuseBeyondMax(design.settings().size());
    if (design.lastSeed() < design.firstSeed()) {
      throw Refusal.badInput(
          String.format(
              Locale.ROOT,
              "The seeds go from %d to %d, which leaves none. Put the smaller one first.",
              design.firstSeed(),
              design.lastSeed()));
    }
    BigInteger runs = BigInteger.ZERO;
    for (Setting setting : design.settings()) {
      runs = runs.add(seeds(design, setting).multiply(BigInteger.valueOf(graphs)));
    }
    if (runs.compareTo(BigInteger.valueOf(maxRuns)) > 0) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          String.format(
              Locale.US,
              "This comes to %,d runs, and one person can have %,d queued. Take fewer graphs, values or seeds.",
              runs,
              maxRuns));
    }
    return new Plan(design, runs.intValueExact());
  }

  /** A deterministic setting runs once, with the first seed. */
  public static long lastSeed(ExperimentDesign design, Setting setting) {
    return Settings.randomized(setting) ? design.lastSeed() : design.firstSeed();
  }

  private static BigInteger seeds(ExperimentDesign design, Setting setting) {
    return BigInteger.valueOf(lastSeed(design, setting))
        .subtract(BigInteger.valueOf(design.firstSeed()))
        .add(BigInteger.ONE);
  }

  /** How many of the settings run once for each seed. */
  public int randomizedSettings() {
    return (int) design.settings().stream().filter(Settings::randomized).count();
  }

  public List<RunSpec> specs() {
    List<RunSpec> specs = new ArrayList<>(runs);
    for (String graphId : design.graphIds()) {
      for (Setting setting : design.settings()) {
        LongStream.rangeClosed(design.firstSeed(), lastSeed(design, setting))
            .forEach(
                seed ->
                    specs.add(
                        new RunSpec(
                            graphId,
                            setting.algorithm(),
                            setting.params(),
                            seed,
                            design.timeLimit(),
                            null)));
      }
    }
    return specs;
  }
}
