package burnlab.web.graph;

import burnlab.burn.problem.Strictness;
import burnlab.burn.verify.Fire;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.shape.Shapes;
import burnlab.lab.work.Estimates;
import burnlab.picture.Tikz;
import burnlab.picture.layout.Layout;
import burnlab.picture.plot.BarPlot;
import burnlab.picture.plot.LinePlot;
import burnlab.store.model.StoredGraph;
import burnlab.table.Latex;
import burnlab.web.http.Json;
import burnlab.web.http.RequestJobs;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The pictures of graphs and of their fires. */
public final class Pictures {
  private final Lab lab;
  private final Shapes shapes;

  private final Cache<String, Course> courses =
      Caffeine.newBuilder().softValues().maximumSize(500).build();

  public Pictures(Lab lab) {
    this.lab = lab;
    this.shapes = lab.shapes();
  }

  /** How many vertices burn by each step, and how many each source's fire reaches first. */
  public record Course(int[] burnedByStep, int[] shares, Strictness strictness) {
    /** The steps from 0, to go with {@link #burned}. */
    public double[] steps() {
      return IntStream.rangeClosed(0, burnedByStep.length).asDoubleStream().toArray();
    }

    public double[] burned() {
      return IntStream.concat(IntStream.of(0), Arrays.stream(burnedByStep))
          .asDoubleStream()
          .toArray();
    }

    public String curvePlot() {
      return new LinePlot("Vertices burned by each step", "Step", "Vertices burned")
          .line("", steps(), burned())
          .svg();
    }

    public String sharePlot() {
      return new BarPlot("Each source’s share", "Source, in ignition order", "Vertices")
          .values(Arrays.stream(shares).asDoubleStream().toArray())
          .svg();
    }
  }

  /** Answers the player with a drawing, or with 202 while a large graph is being laid out. */
  public void send(Context ctx, StoredGraph stored, Function<Canvas, JsonNode> draw) {
    Shapes.LayoutResult outcome = shapes.layout(stored).orElse(null);
    if (outcome == null) {
      ctx.status(HttpStatus.ACCEPTED).header("Retry-After", "1");
      Json.send(ctx, Json.object().put("detail", "The graph is still being laid out."));
      return;
    }
    Json.send(
        ctx,
        RequestJobs.run(
            ctx,
            lab,
            "Drawing " + stored.name(),
            job -> {
              job.reserveUpTo(
                  stored.vertices() > Layout.MAX_DETAILED ? Estimates.ofSearch(stored) : 0);
              return draw.apply(new Canvas(lab.graphs().load(stored), outcome));
            }));
  }

  public String tikz(StoredGraph stored, Graph graph, int[] schedule) {
    if (!Tikz.suits(graph)) {
      throw new Refusal(
          Refusal.Reason.CONFLICT, "This graph is too large for TikZ. Save its picture instead.");
    }
    Coordinates layout = Objects.requireNonNull(shapes.layout(stored).orElseThrow().layout());
    return Tikz.of(graph, layout, schedule, Fire.of(graph, schedule)::step, Latex::escape);
  }

  /** It takes a pass over the graph and never changes, so it is kept. */
  public Course course(String runId, Graph graph, int[] schedule) {
    return courses.get(
        runId,
        id -> {
          Fire fire = Fire.of(graph, schedule);
          int[] shares = new int[schedule.length];
          for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            shares[fire.source(vertex)]++;
          }
          return new Course(fire.burnedByStep(), shares, Strictness.of(fire));
        });
  }
}
