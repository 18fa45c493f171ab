package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Stopped;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** How a run ends while its other threads are in the middle of a step. */
class PortfolioTest {
  private static final int WORKERS = 2;

  /** What the caller finds once the portfolio is closed. */
  private record Ending(Stopped stopped, int stepsUnderWay, boolean interrupted) {}

  /** A step that lasts until the test lets it end. */
  private final class Held implements Strategy {
    private final Semaphore gate = new Semaphore(0);

    @Override
    public int share() {
      return 1;
    }

    @Override
    public String activity() {
      return "waiting";
    }

    @Override
    public void step(Budget own) {
      underWay.incrementAndGet();
      gate.acquireUninterruptibly();
      gate.release();
      underWay.decrementAndGet();
      own.spend(1_000_000);
    }
  }

  private final AtomicInteger underWay = new AtomicInteger();
  private final List<Held> steps = new ArrayList<>();
  private final Budget budget = Budget.unlimited();
  private final CompletableFuture<Ending> ending = new CompletableFuture<>();
  private volatile boolean closing;

  @AfterEach
  void letTheThreadsGo() {
    budget.cancel();
    steps.forEach(step -> step.gate.release());
  }

  @Test
  void closingWaitsForEveryThread() {
    Thread caller = start();
    budget.cancel();
    assertThat(finish(caller)).isEqualTo(new Ending(Stopped.CANCELLED, 0, false));
  }

  @Test
  void anInterruptCancelsTheRunAndIsKept() {
    Thread caller = start();
    caller.interrupt();
    assertThat(finish(caller)).isEqualTo(new Ending(Stopped.CANCELLED, 0, true));
  }

  @Test
  void anInterruptWhileClosingIsKeptAndDoesNotEndTheWait() {
    Thread caller = start();
    budget.cancel();
    awaitClosing(caller);
    caller.interrupt();
    Await.until("the interrupt to be seen", () -> ending.isDone() || !caller.isInterrupted());
    assertThat(finish(caller)).isEqualTo(new Ending(Stopped.CANCELLED, 0, true));
  }

  /** Returns the calling thread, once every worker is in its step. */
  private Thread start() {
    RenumberedGraph renumbered = new RenumberedGraph(Generators.path(20), Budget.unlimited());
    Incumbent incumbent = new Incumbent(renumbered, new Findings(), OptionalInt.empty());
    List<StrideScheduler> schedulers = new ArrayList<>(List.of(new StrideScheduler(incumbent)));
    for (int worker = 0; worker < WORKERS; worker++) {
      steps.add(new Held());
      schedulers.add(new StrideScheduler(incumbent.fork()));
      schedulers.get(worker + 1).add(steps.get(worker));
    }
    Thread caller = new Thread(() -> ending.complete(run(schedulers)));
    caller.start();
    Await.until("the workers to start", () -> underWay.get() == WORKERS);
    return caller;
  }

  private Ending run(List<StrideScheduler> schedulers) {
    try (Portfolio portfolio = new Portfolio(schedulers)) {
      try {
        portfolio.run(budget);
      } catch (Budget.Exhausted stopped) {
        closing = true;
      }
    }
    return new Ending(budget.stopped(), underWay.get(), Thread.currentThread().isInterrupted());
  }

  /** Ends the steps one by one, each only when the caller is waiting or has returned. */
  private Ending finish(Thread caller) {
    for (int worker = 0; worker < WORKERS; worker++) {
      awaitClosing(caller);
      steps.get(worker).gate.release();
      int left = WORKERS - 1 - worker;
      Await.until("the step to end", () -> underWay.get() == left);
    }
    Await.until("the caller to return", ending::isDone);
    return ending.join();
  }

  private void awaitClosing(Thread caller) {
    Await.until(
        "the caller to wait or return",
        () ->
            !caller.isAlive()
                || (closing
                    && List.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)
                        .contains(caller.getState())));
  }
}
