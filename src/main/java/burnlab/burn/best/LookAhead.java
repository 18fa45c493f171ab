package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the annealing on a second core, ahead of its turn. The run takes over its results, and pays
 * for them, one installment at a time and in order, exactly as if it had done that work itself. So
 * the outcome does not depend on how fast the other thread is.
 */
final class LookAhead implements AutoCloseable {
  private record Installment(long work, int @Nullable [] centers) {}

  private static final long INSTALLMENT = 1_000_000;
  private static final int MAX_AHEAD = 512;

  private final RenumberedGraph network;
  private final Bounds bounds;
  private final Rng rng;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(LookAhead::daemon);
  private final Deque<CompletableFuture<Installment>> ordered = new ArrayDeque<>();
  private Budget workerBudget = Budget.unlimited();
  private @Nullable WeightingSearch annealing;

  /** The length that the next installment works on. */
  private int length;

  LookAhead(RenumberedGraph network, Bounds bounds, Rng rng) {
    this.network = network;
    this.bounds = bounds;
    this.rng = rng;
  }

  boolean possible() {
    return bounds.upper() <= CoverCounts.MAX_BALLS;
  }

  /** Keeps the other thread busy with shortening the best schedule. */
  void order() {
    if (annealing == null || length != bounds.upper() - 1) {
      abandon();
      length = bounds.upper() - 1;
      annealing = new WeightingSearch(network, bounds.shrunkTo(length), new Rng(rng.nextLong()));
      workerBudget = Budget.unlimited();
    }
    WeightingSearch current = annealing;
    Budget budget = workerBudget;
    while (ordered.size() < MAX_AHEAD) {
      ordered.add(CompletableFuture.supplyAsync(() -> installment(current, budget), worker));
    }
  }

  /** Takes over the next installment, waiting for it if need be. */
  void collect(Budget budget) {
    order();
    Installment installment = ordered.remove().join();
    budget.spend(installment.work());
    int[] centers = installment.centers();
    if (centers != null) {
      bounds.offer(centers);
      length--;
    }
  }

  @Override
  public void close() {
    abandon();
    worker.shutdown();
  }

  private void abandon() {
    ordered.forEach(future -> future.cancel(false));
    ordered.clear();
    workerBudget.cancel();
  }

  private static Installment installment(WeightingSearch annealing, Budget budget) {
    long start = budget.work();
    int[] centers = null;
    while (centers == null && budget.work() - start < INSTALLMENT) {
      centers = annealing.step(budget);
    }
    return new Installment(budget.work() - start, centers);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "burnlab-annealing");
    thread.setDaemon(true);
    return thread;
  }
}
