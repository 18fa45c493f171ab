package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;
import java.util.List;

/**
 * Chooses the witnesses of an exact search: vertices that are hard to burn, far from each other.
 */
final class WitnessPicker {
  /** Beyond this many, more witnesses slow each node more than they prune. */
  private static final int MAX_SPREAD_OUT = 1536;

  /** From this many on, every component gets witnesses at once. */
  private static final int MANY_COMPONENTS = 8;

  private final RenumberedGraph graph;
  private final ArrivalTimes arrivals;
  private final BallSearch search;
  private final int most;
  private final long room;
  private Witnesses witnesses;

  /** The balls around the witnesses may take {@code room} ints. */
  WitnessPicker(RenumberedGraph graph, ArrivalTimes arrivals, long room) {
    this.room = room;
    this.graph = graph;
    this.arrivals = arrivals;
    search = new BallSearch(graph);
    // The cover problem takes a bit for each vertex and witness.
    most = (int) Math.min(8192, 64 * (4 + (8L << 20) / graph.size()));
    witnesses = new Witnesses(search, -1, most, 0);
  }

  /** Burns the graph from these centers; returns false if it all burns, else adds witnesses. */
  boolean addUnburned(int[] centers, Budget budget) {
    int length = centers.length;
    arrivals.reset(graph.reach(length + 1), budget);
    for (int radius = length - 1; radius >= 0; radius--) {
      arrivals.light(centers[radius], -graph.reach(radius), budget);
    }
    int latest = latest(budget);
    if (arrivals.time(latest) <= 0) {
      return false;
    }
    setRadius(length - 1, budget);
    int wanted = witnesses.size() + 4 + witnesses.size() / 8;
    for (int i = witnesses.size(); i < wanted && arrivals.time(latest) > 0 && !full(); i++) {
      witnesses.add(latest, budget);
      arrivals.light(latest, -graph.reach(length / 3), budget);
      latest = latest(budget);
    }
    if (graph.componentCount() >= MANY_COMPONENTS && witnesses.size() < graph.componentCount()) {
      addEveryComponent(budget);
    }
    return true;
  }

  /** Adds the vertices that have dual weight; false if they leave no room to spare. */
  boolean addWeighted(float[] duals, int length, Budget budget) {
    setRadius(length - 1, budget);
    for (int vertex = 0; vertex < duals.length; vertex++) {
      if (witnesses.nearlyFull() || witnesses.size() > most * 7L / 8) {
        return false;
      }
      if (duals[vertex] > 0) {
        witnesses.add(vertex, budget);
      }
    }
    return true;
  }

  /** Adds an earlier proof's witnesses, if they are few enough to leave room for more. */
  void addKnown(int[] vertices, int length, Budget budget) {
    setRadius(length - 1, budget);
    for (int i = 0;
        i < vertices.length && vertices.length <= most / 2 && !witnesses.nearlyFull();
        i++) {
      witnesses.add(graph.renumbered(vertices[i]), budget);
    }
  }

  /** Doubles the witnesses by farthest-first traversal; returns whether there was room for any. */
  boolean addSpreadOut(Budget budget) {
    int before = witnesses.size();
    int wanted = Math.min((2 * before + 63) / 64 * 64, Math.min(MAX_SPREAD_OUT, most * 3 / 4));
    FarthestPoints points = new FarthestPoints(graph);
    for (int witness : witnesses.vertices()) {
      points.take(witness, budget);
    }
    while (witnesses.size() < wanted && !witnesses.nearlyFull()) {
      int vertex = points.farthest(budget);
      if (points.distance(vertex) == 0) {
        break;
      }
      points.take(vertex, budget);
      witnesses.add(vertex, budget);
    }
    return witnesses.size() > before;
  }

  boolean full() {
    return witnesses.full();
  }

  List<Ball> balls() {
    return witnesses.balls();
  }

  int[] vertices() {
    return witnesses.vertices();
  }

  /** Every component needs a ball, and a round for each would take too long to find that out. */
  private void addEveryComponent(Budget budget) {
    for (int component = 0; component < graph.componentCount() && !full(); component++) {
      witnesses.add(graph.componentStart(component), budget);
      witnesses.add(graph.componentStart(component + 1) - 1, budget);
    }
  }

  private void setRadius(int radius, Budget budget) {
    if (radius <= witnesses.radius()) {
      witnesses.narrow(radius);
      return;
    }
    int[] vertices = witnesses.vertices();
    witnesses = new Witnesses(search, radius, most, room);
    for (int i = 0; i < vertices.length && !full(); i++) {
      witnesses.add(vertices[i], budget);
    }
  }

  private int latest(Budget budget) {
    int latest = 0;
    long time = Long.MIN_VALUE;
    for (int vertex = graph.size() - 1; vertex >= 0; vertex--) {
      if (arrivals.time(vertex) > time) {
        time = arrivals.time(vertex);
        latest = vertex;
      }
    }
    budget.spend(1 + graph.size() / 4);
    return latest;
  }
}
