package burnlab.lab.shape;

import burnlab.lab.request.Refusal;
import burnlab.lab.work.Job;
import burnlab.lab.work.Jobs;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Values that are made once and then kept, for as long as the heap has no better use. */
final class BackgroundCache<T> {
  private static final int MAX_KEPT = 200;

  /** Too short to notice, and enough to spare most graphs a second request. */
  private static final long PATIENCE_MILLIS = 100;

  private final Jobs jobs;
  private final Cache<String, T> made =
      Caffeine.newBuilder().softValues().maximumSize(MAX_KEPT).build();
  private final Map<String, CompletableFuture<T>> underWay = new ConcurrentHashMap<>();

  BackgroundCache(Jobs jobs) {
    this.jobs = jobs;
  }

  /** For work so small that it should not queue behind any other. */
  T now(String key, Supplier<T> work) {
    return made.get(key, absent -> work.get());
  }

  /** Starts the work if need be. Empty while it is under way; a failure is thrown once. */
  Optional<T> ifReady(String key, String title, Function<Job, T> work) {
    T known = made.getIfPresent(key);
    if (known != null) {
      return Optional.of(known);
    }
    CompletableFuture<T> future =
        underWay.computeIfAbsent(
            key, absent -> jobs.submit(title, job -> finish(key, () -> work.apply(job))));
    try {
      return Optional.of(future.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException stillWorking) {
      return Optional.empty();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failure) {
      underWay.remove(key, future);
      if (failure.getCause() instanceof OutOfMemoryError) {
        throw new Refusal(
            Refusal.Reason.TOO_LARGE, "There is too little memory for this graph just now.");
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  private T finish(String key, Supplier<T> work) {
    // Not computed inside the cache, whose lock would hold up other keys.
    T value = Optional.ofNullable(made.getIfPresent(key)).orElseGet(work);
    made.put(key, value);
    underWay.remove(key);
    return value;
  }
}
