package burnlab.cli.benchmark;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.CheckedResult;
import burnlab.graph.Graph;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

/**
 * One measured run.
 *
 * @param secondsToLength when the final length was first seen
 * @param peakBytes the most heap in use, with the graph and with garbage not yet collected
 */
record BenchmarkRun(
    CheckedResult checked, double secondsToLength, double secondsToCheck, long peakBytes) {
  private static final long MILLIS_BETWEEN_LOOKS = 10;
  private static final Duration WARM_UP_RUN = Duration.ofMillis(500);
  private static final List<String> WARM_UP_GRAPHS =
      List.of(
          "preferential:50000",
          "tree:3000",
          "grid:24",
          "grid:80",
          "weighted-grid:40",
          "random-spider:1500");

  /** Notes when the schedule last got shorter. */
  private static final class Watcher extends TimerTask {
    private final Findings findings;
    private final long start = System.nanoTime();
    private int length;
    private double seconds;

    Watcher(Findings findings) {
      this.findings = findings;
    }

    @Override
    public synchronized void run() {
      if (findings.length() != length) {
        length = findings.length();
        seconds = (System.nanoTime() - start) / 1e9;
      }
    }

    synchronized double lastChange() {
      run();
      return seconds;
    }
  }

  static BenchmarkRun of(
      Graph graph,
      Algorithm algorithm,
      Map<String, String> given,
      long seed,
      Duration limit,
      boolean check) {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    Params params = Params.parse(algorithm.parameters(), given);
    Findings findings = new Findings();
    Timer timer = new Timer(true);
    try {
      Watcher watcher = new Watcher(findings);
      timer.schedule(watcher, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS);
      long[] peakBytes = {0};
      long[] solvedAt = {0};
      CheckedResult checked =
          CheckedResult.solve(
              graph,
              algorithm,
              params,
              seed,
              Budget.of(limit),
              findings,
              result -> {
                watcher.run();
                peakBytes[0] = heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
                solvedAt[0] = System.nanoTime();
                return check ? Budget.of(limit) : null;
              });
      return new BenchmarkRun(
          checked,
          Math.min(checked.result().seconds(), watcher.lastChange()),
          (System.nanoTime() - solvedAt[0]) / 1e9,
          peakBytes[0]);
    } finally {
      timer.cancel();
    }
  }

  /** Lets the JVM compile the solvers and the checker, on graphs that are not measured. */
  static void warmUp(List<Algorithm> others) {
    for (long seed = -3; seed < 0; seed++) {
      for (String recipe : WARM_UP_GRAPHS) {
        Graph graph = BenchmarkGraphs.parse(recipe, seed).get();
        Result result = Burner.solve(graph, Catalogue.byId("best"), Map.of(), seed, WARM_UP_RUN);
        CheckedResult.check(graph, result, Budget.of(WARM_UP_RUN));
        for (Algorithm other : others) {
          Burner.solve(graph, other, Map.of(), seed, WARM_UP_RUN.dividedBy(5));
        }
      }
    }
  }
}
