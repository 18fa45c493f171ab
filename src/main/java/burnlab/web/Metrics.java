package burnlab.web;

import burnlab.lab.Lab;
import burnlab.store.model.Status;
import burnlab.web.http.Routes;
import io.javalin.http.Context;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.stream.LongStream;

/** Prometheus metrics. Runs are counted in the database, so every worker's are included. */
final class Metrics {
  private static final String ROUTE = "burnlab.route";
  private static final Duration[] BUCKETS =
      LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  private final Lab lab;
  private volatile boolean reachable;

  Metrics(Lab lab) {
    this.lab = lab;
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    for (Status status : Status.values()) {
      Gauge.builder("burnlab.runs", () -> reachable ? lab.read().queue().count(status) : Double.NaN)
          .description("Stored runs")
          .tag("status", status.id())
          .register(registry);
    }
    Gauge.builder("burnlab.queue.stalled", () -> lab.queueHealth().stalled() ? 1 : 0)
        .description("1 while the queue is out of reach, or runs wait and no worker takes them")
        .register(registry);
    Gauge.builder("burnlab.disk.full", () -> lab.database().hasSpace() ? 0 : 1)
        .description("1 while new work is refused for lack of space in the data folder")
        .register(registry);
  }

  /** Requests are told apart by route and not by path, which may hold a secret. */
  static void label(Context ctx, Routes.Route route) {
    ctx.attribute(ROUTE, route.method().name() + " " + route.path());
  }

  void record(Context ctx, Float millis) {
    String route = ctx.attribute(ROUTE);
    Timer.builder("burnlab.http.requests")
        .description("Time to answer")
        .tag("route", route == null ? "other" : route)
        .tag("status", Integer.toString(ctx.statusCode()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry)
        .record(Duration.ofNanos((long) (millis * 1e6)));
  }

  void send(Context ctx) {
    // Else each count would wait out an outage, and the scrape would time out.
    reachable = lab.database().answers();
    ctx.contentType("text/plain; version=0.0.4; charset=utf-8").result(registry.scrape());
  }
}
