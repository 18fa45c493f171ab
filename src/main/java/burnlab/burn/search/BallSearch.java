package burnlab.burn.search;

import burnlab.burn.Budget;
import java.util.Arrays;

/** Lists one ball after another, nearest vertices first, in time proportional to the ball. */
public final class BallSearch {
  private final RenumberedGraph graph;
  private final int[] found;
  private final byte[] unseen;
  private final long[] distance;
  private final VertexQueue unsettled;
  private int[] ends = new int[8];
  private int rings;
  private int size;

  public BallSearch(RenumberedGraph graph) {
    this.graph = graph;
    unsettled = graph.newQueue();
    found = new int[graph.size() + 1];
    unseen = new byte[graph.size()];
    distance = new long[graph.uniform() ? 0 : graph.size()];
    Arrays.fill(unseen, (byte) 1);
  }

  /** Returns how many vertices the ball holds. */
  public int search(int center, int radius, Budget budget) {
    for (int i = 0; i < size; i++) {
      unseen[found[i]] = 1;
    }
    found[0] = center;
    unseen[center] = 0;
    rings = 0;
    long reach = graph.reach(radius);
    long[] lengths = graph.lengths;
    long work = lengths == null ? bfs(reach, budget) : dijkstra(reach, lengths, budget);
    closeRings(rings + 1, size);
    budget.spend(work + size + rings + 16);
    return size;
  }

  public int vertex(int index) {
    return found[index];
  }

  /** How many of the vertices found lie within this radius. */
  public int within(int radius) {
    return radius < rings ? ends[radius] : size;
  }

  /** The smallest radius that holds all vertices found. */
  public int outerRadius() {
    return rings - 1;
  }

  /** A copy of the last ball. */
  public Ball keep() {
    return new Ball(Arrays.copyOf(found, size), Arrays.copyOf(ends, rings));
  }

  /** A copy of the last ball, searched to the radius {@code outer}, without the inner one. */
  public Shell shell(int inner, int outer) {
    int skipped = inner < 0 ? 0 : within(inner);
    int[] shellEnds = new int[Math.max(1, rings - inner)];
    for (int ring = 1; ring < shellEnds.length; ring++) {
      shellEnds[ring] = within(inner + ring) - skipped;
    }
    return new Shell(inner, outer, Arrays.copyOfRange(found, skipped, size), shellEnds);
  }

  private long bfs(long reach, Budget budget) {
    long work = 0;
    long length = graph.uniformLength;
    boolean unit = length == graph.reach(1);
    size = 1;
    int head = 0;
    for (long ticks = length; ticks <= reach; ticks += length) {
      int levelEnd = size;
      while (head < levelEnd) {
        int batchEnd = Math.min(levelEnd, head + 4096);
        work = WorkBatches.add(work, expand(head, batchEnd), budget);
        head = batchEnd;
      }
      if (size == levelEnd) {
        break;
      }
      closeRings(unit ? rings + 1 : graph.radiusFor(ticks), levelEnd);
    }
    return work;
  }

  /** Appends without a branch, since whether a neighbour is new cannot be predicted. */
  private long expand(int from, int to) {
    int[] offsets = graph.offsets;
    int[] targets = graph.targets;
    int tail = size;
    long arcs = 0;
    for (int i = from; i < to; i++) {
      int arc = offsets[found[i]];
      int end = offsets[found[i] + 1];
      arcs += end - arc;
      for (; arc < end; arc++) {
        int next = targets[arc];
        found[tail] = next;
        tail += unseen[next];
        unseen[next] = 0;
      }
    }
    size = tail;
    return arcs + 2L * (to - from);
  }

  private long dijkstra(long reach, long[] lengths, Budget budget) {
    int[] offsets = graph.offsets;
    long work = 0;
    long ringReach = 0;
    size = 0;
    distance[found[0]] = 0;
    unsettled.start(found[0], 0);
    while (!unsettled.isEmpty()) {
      long ticks = unsettled.leastKey();
      int vertex = unsettled.pop();
      if (ticks > distance[vertex]) {
        continue;
      }
      if (ticks > ringReach) {
        closeRings(graph.radiusFor(ticks), size);
        ringReach = graph.reach(rings);
      }
      found[size++] = vertex;
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        int next = graph.targets[arc];
        long through = ticks + lengths[arc];
        if (through <= reach && (unseen[next] == 1 || through < distance[next])) {
          unseen[next] = 0;
          distance[next] = through;
          unsettled.push(next, through);
        }
      }
      work = WorkBatches.add(work, (long) unsettled.cost() + graph.degree(vertex), budget);
    }
    return work;
  }

  /** Records that the radii below {@code radius} hold no more than {@code count} vertices. */
  private void closeRings(int radius, int count) {
    if (radius > ends.length) {
      ends = Arrays.copyOf(ends, 2 * radius);
    }
    while (rings < radius) {
      ends[rings++] = count;
    }
  }
}
