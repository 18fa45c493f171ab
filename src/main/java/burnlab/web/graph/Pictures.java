package burnlab.web.graph;

import burnlab.burn.verify.Fire;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.picture.layout.Layout;
import burnlab.picture.plot.BarPlot;
import burnlab.picture.plot.LinePlot;
import burnlab.store.model.StoredGraph;
import burnlab.web.view.Text;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Layouts and the course of fires. They take a pass over the graph and never change, so are kept.
 */
public final class Pictures {
  private final Lab lab;
  private final Cache<String, Coordinates> layouts = Caffeine.newBuilder().maximumSize(200).build();
  private final Cache<String, Course> courses =
      Caffeine.newBuilder().softValues().maximumSize(500).build();

  public Pictures(Lab lab) {
    this.lab = lab;
  }

  /** How many vertices burn by each step, and how many each source's fire reaches first. */
  public record Course(int[] burnedByStep, int[] shares) {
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

  public Coordinates layout(StoredGraph graph) {
    if (graph.vertices() > Layout.MAX_VERTICES) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "Graphs are drawn up to " + Text.number(Layout.MAX_VERTICES) + " vertices.");
    }
    return layouts.get(graph.id(), id -> Layout.of(lab.graphs().load(graph)));
  }

  public Course course(String runId, Graph graph, int[] schedule) {
    return courses.get(
        runId,
        id -> {
          Fire fire = Fire.of(graph, schedule);
          int[] shares = new int[schedule.length];
          for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            shares[fire.source(vertex)]++;
          }
          return new Course(fire.burnedByStep(), shares);
        });
  }
}
