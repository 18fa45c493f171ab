package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Distinct vertices that a proof is about, each with the ball around it, in bounded memory. */
final class Witnesses {
  private final BallSearch search;
  private int radius;
  private final long room;
  private int most;
  private final List<Ball> balls = new ArrayList<>();
  private final BitSet members = new BitSet();
  private long footprint;

  Witnesses(BallSearch search, int radius, int most, long room) {
    this.search = search;
    this.radius = radius;
    this.most = most;
    this.room = room;
  }

  boolean full() {
    return footprint > room || balls.size() >= most;
  }

  boolean nearlyFull() {
    return footprint > room * 3 / 4;
  }

  /** Saves memory from now on, by promising to use no radius beyond this one. */
  void narrow(int largestNeeded) {
    radius = Math.min(radius, largestNeeded);
  }

  /** Declares that there is nothing more to add. */
  void close() {
    most = 0;
  }

  /** Adds the vertex unless it is a witness already. */
  void add(int vertex, Budget budget) {
    if (!members.get(vertex)) {
      search.search(vertex, radius, budget);
      Ball ball = search.keep();
      members.set(vertex);
      balls.add(ball);
      footprint += ball.footprint();
    }
  }

  int radius() {
    return radius;
  }

  int size() {
    return balls.size();
  }

  List<Ball> balls() {
    return balls;
  }

  int[] vertices() {
    int[] vertices = new int[balls.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = balls.get(i).center();
    }
    return vertices;
  }
}
