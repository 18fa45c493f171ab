package burnlab.cli;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows a long solve's progress, and on Ctrl-C lets it print the best it has. */
final class ProgressReporter implements AutoCloseable {
  // Short solves, such as those of a long stream of graphs, then print no progress at all.
  private static final long REPORT_INTERVAL_MILLIS = 2000;
  // Enough to verify and print a schedule for millions of vertices.
  private static final long SECONDS_TO_FINISH = 10;

  private record Solve(@Nullable Budget budget, Findings findings) {}

  private final PrintWriter err;
  private final Timer timer = new Timer(true);
  private final Thread onInterrupt = new Thread(this::cancelAndWait);
  private final CountDownLatch lastResultPrinted = new CountDownLatch(1);
  private volatile @Nullable Solve current;
  private volatile boolean interrupted;
  private @Nullable Solve lastSeen;
  private String lastLine = "";

  ProgressReporter(PrintWriter err) {
    this.err = err;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    TimerTask report =
        new TimerTask() {
          @Override
          public void run() {
            showProgress();
          }
        };
    timer.schedule(report, REPORT_INTERVAL_MILLIS, REPORT_INTERVAL_MILLIS);
  }

  /** For a stage that has nothing to print if it is interrupted. */
  void show(Findings findings) {
    current = new Solve(null, findings);
  }

  /** Returns the budget, which Ctrl-C now ends. */
  Budget watch(Budget budget, Findings findings) {
    current = new Solve(budget, findings);
    return budget;
  }

  void printed(PrintWriter out) {
    current = null;
    if (interrupted) {
      out.flush();
      lastResultPrinted.countDown();
    }
  }

  private void showProgress() {
    Solve solve = current;
    if (solve != null && solve.equals(lastSeen)) {
      Findings findings = solve.findings();
      String line =
          (findings.lowerBound() > 1 ? findings.lowerBound() + " ≤ b" : "")
              + (findings.length() > 0 ? " ≤ " + findings.length() : "")
              + "  "
              + findings.activity();
      if (!line.equals(lastLine)) {
        err.println(line.strip());
      }
      lastLine = line;
    }
    lastSeen = solve;
  }

  private void cancelAndWait() {
    interrupted = true;
    Solve solve = current;
    if (solve != null && solve.budget() != null) {
      solve.budget().cancel();
      try {
        if (!lastResultPrinted.await(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
          err.println("burnlab: stopped before the result was ready.");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    timer.cancel();
    if (!interrupted) {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }
}
