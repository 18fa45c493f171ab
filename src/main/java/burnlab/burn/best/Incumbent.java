package burnlab.burn.best;

import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.best.lp.FractionalSolution;
import burnlab.burn.search.RenumberedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The best schedule and bound so far, and the run's goal, in the renumbered graph's vertices. */
final class Incumbent {
  /** Stands for a radius that has no ball. */
  static final int UNUSED = -1;

  private final RenumberedGraph graph;
  private final Findings findings;
  private final OptionalInt threshold;
  private final int[] inherited;
  private @Nullable FractionalSolution fractional;

  /** What one thread tells another. */
  record Snapshot(
      @Nullable List<Center> centers,
      Certificate certificate,
      @Nullable FractionalSolution fractional) {}

  /** With a threshold, the goal is only to tell whether the burning number exceeds it. */
  Incumbent(RenumberedGraph graph, Findings findings, OptionalInt threshold) {
    this.graph = graph;
    this.findings = findings;
    this.threshold = threshold;
    inherited = findings.lowerBound() > 1 ? findings.certificate().vertices() : new int[0];
  }

  /** An incumbent of its own for another thread, which starts as this one is. */
  Incumbent fork() {
    Incumbent fork = new Incumbent(graph, new Findings(), threshold);
    fork.adopt(snapshot());
    return fork;
  }

  Snapshot snapshot() {
    return new Snapshot(findings.centers(), findings.certificate(), fractional);
  }

  /** Keeps whatever is better or newer. */
  void adopt(Snapshot other) {
    if (other.centers() != null) {
      findings.offer(other.centers());
    }
    findings.prove(other.certificate());
    guide(other.fractional());
  }

  /** The witnesses, in the graph's numbering, of the bound that a continued run starts from. */
  int[] inheritedWitnesses() {
    return inherited;
  }

  Findings findings() {
    return findings;
  }

  @Nullable FractionalSolution fractional() {
    return fractional;
  }

  /** Where the relaxation stands on the next length to refute. */
  FractionalSolution.Status relaxation() {
    return fractional == null
        ? FractionalSolution.Status.OPEN
        : fractional.status(lengthToRefute());
  }

  void guide(@Nullable FractionalSolution solution) {
    if (solution != null && (fractional == null || solution.isLaterThan(fractional))) {
      fractional = solution;
    }
  }

  int lower() {
    return findings.lowerBound();
  }

  int upper() {
    return findings.length();
  }

  /** 0 where one length decides the run. */
  int gap() {
    return lengthToFind() - lengthToRefute();
  }

  /** Whether there is a schedule and the goal is met. */
  boolean settled() {
    return upper() > 0 && (upper() <= lengthToRefute() || lower() > lengthToFind());
  }

  /** The length of the next schedule to look for. */
  int lengthToFind() {
    return threshold.orElse(upper() - 1);
  }

  /** The next length to prove impossible. */
  int lengthToRefute() {
    return threshold.orElse(lower());
  }

  /** Reports a center, or {@link #UNUSED}, for each radius; the balls cover the graph. */
  void offer(int[] centers) {
    List<Center> balls = new ArrayList<>();
    for (int radius = centers.length - 1; radius >= 0; radius--) {
      if (centers[radius] != UNUSED) {
        balls.add(new Center(graph.original(centers[radius]), radius));
      }
    }
    findings.offer(balls);
  }

  /** The best schedule cut down to this length: its balls shrink, and the smallest go. */
  int[] shrunkTo(int length) {
    int[] centers = new int[length];
    Arrays.setAll(centers, radius -> graph.size() - 1 - radius % graph.size());
    List<Center> balls = findings.centers();
    for (Center ball : balls == null ? List.<Center>of() : balls) {
      int radius = ball.radius() - (upper() - length);
      if (radius >= 0) {
        centers[radius] = graph.renumbered(ball.vertex());
      }
    }
    return centers;
  }

  void prove(int bound, int[] vertices, String steps) {
    findings.prove(Certificate.branching(bound, graph.originals(vertices), steps));
  }
}
