package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * When each vertex catches fire, in ticks, as sources are lit one after another. A new source's
 * search stops wherever it is not the first to arrive, so late sources are cheap.
 */
public final class ArrivalTimes {
  private static final int BATCH = 2048;

  private final RenumberedGraph graph;
  private final long[] time;
  private final int[] queue;
  private final VertexQueue unsettled;
  private int tail;
  private long horizon = Graph.FAR;

  public ArrivalTimes(RenumberedGraph graph) {
    this.graph = graph;
    unsettled = graph.newQueue();
    time = new long[graph.size()];
    queue = new int[graph.size()];
    Arrays.fill(time, Graph.FAR);
  }

  /** Puts the fire out. Times from {@code horizon} on are then not told apart. */
  public void reset(long horizon, Budget budget) {
    this.horizon = horizon;
    Arrays.fill(time, horizon);
    budget.spend(1 + time.length / 8);
  }

  /** The horizon, at first {@link Graph#FAR}, for a vertex that the fire has not reached. */
  public long time(int vertex) {
    return time[vertex];
  }

  public void light(int source, long start, Budget budget) {
    tail = 0;
    if (start >= time[source]) {
      return;
    }
    time[source] = start;
    long[] lengths = graph.lengths;
    budget.spend(lengths == null ? bfs(source, budget) : dijkstra(source, lengths, budget));
  }

  /** How many vertices the last source was the first to reach. */
  int changedCount() {
    return tail;
  }

  int changed(int index) {
    return queue[index];
  }

  void restore(int vertex, long earlierTime) {
    time[vertex] = earlierTime;
  }

  /** Goes level by level, in whichever direction is cheaper (Beamer et al., SC 2012). */
  private long bfs(int source, Budget budget) {
    long work = 0;
    queue[0] = source;
    tail = 1;
    long arrival = time[source] + graph.uniformLength;
    for (int head = 0; head < tail && arrival < horizon; arrival += graph.uniformLength) {
      int levelEnd = tail;
      if (isWide(head, levelEnd)) {
        work = WorkBatches.add(work, pull(head, levelEnd, arrival, budget), budget);
      } else {
        for (int from = head; from < levelEnd; from += BATCH) {
          work =
              WorkBatches.add(work, push(from, Math.min(levelEnd, from + BATCH), arrival), budget);
        }
      }
      head = levelEnd;
    }
    return work + tail;
  }

  private boolean isWide(int from, int to) {
    if (to - from < graph.size() / 256) {
      return false;
    }
    long arcs = 0;
    for (int i = from; i < to; i++) {
      arcs += 4 + graph.degree(queue[i]);
    }
    return 8 * arcs > 4L * graph.size() + graph.arcCount();
  }

  /** The queued vertices pass the fire on. */
  private long push(int from, int to, long arrival) {
    int[] offsets = graph.offsets;
    int[] targets = graph.targets;
    long work = 0;
    int free = tail;
    for (int i = from; i < to; i++) {
      int arc = offsets[queue[i]];
      int end = offsets[queue[i] + 1];
      work += 3 + end - arc;
      for (; arc < end; arc++) {
        int next = targets[arc];
        if (arrival < time[next]) {
          time[next] = arrival;
          queue[free++] = next;
        }
      }
    }
    tail = free;
    return work;
  }

  /** Every later vertex looks for a neighbour among the queued ones, and stops at the first. */
  private long pull(int from, int to, long arrival, Budget budget) {
    long[] level = new long[(time.length + 63) >> 6];
    for (int i = from; i < to; i++) {
      level[queue[i] >> 6] |= 1L << queue[i];
    }
    long work = 0;
    for (int first = 0; first < time.length; first += BATCH) {
      int last = Math.min(time.length, first + BATCH);
      work = WorkBatches.add(work, pullBatch(first, last, level, arrival), budget);
    }
    return work;
  }

  private long pullBatch(int first, int last, long[] level, long arrival) {
    int[] offsets = graph.offsets;
    int[] targets = graph.targets;
    long work = (long) last - first;
    for (int vertex = first; vertex < last; vertex++) {
      if (time[vertex] > arrival) {
        int arc = offsets[vertex];
        int end = offsets[vertex + 1];
        while (arc < end && ((level[targets[arc] >> 6] >>> targets[arc]) & 1) == 0) {
          arc++;
        }
        work += 1 + arc - offsets[vertex];
        if (arc < end) {
          time[vertex] = arrival;
          queue[tail++] = vertex;
        }
      }
    }
    return work;
  }

  private long dijkstra(int source, long[] lengths, Budget budget) {
    int[] offsets = graph.offsets;
    long work = 0;
    unsettled.start(source, time[source]);
    while (!unsettled.isEmpty()) {
      long now = unsettled.leastKey();
      int vertex = unsettled.pop();
      if (now > time[vertex]) {
        continue;
      }
      queue[tail++] = vertex;
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        int next = graph.targets[arc];
        if (now + lengths[arc] < time[next]) {
          time[next] = now + lengths[arc];
          unsettled.push(next, time[next]);
        }
      }
      work = WorkBatches.add(work, (long) unsettled.cost() + graph.degree(vertex), budget);
    }
    return work;
  }
}
