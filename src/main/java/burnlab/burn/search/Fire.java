package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * When each vertex catches fire, in ticks, as sources are lit one after another. A new source's
 * search stops wherever it is not the first to arrive, so late sources are cheap.
 */
public final class Fire {
  private final Network network;
  private final long[] time;
  private final int[] queue;
  private final Heap heap = new Heap();
  private long horizon = Graph.FAR;

  public Fire(Network network) {
    this.network = network;
    time = new long[network.size()];
    queue = new int[network.uniform() ? network.size() : 0];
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
    if (start >= time[source]) {
      return;
    }
    time[source] = start;
    long[] lengths = network.lengths;
    budget.spend(lengths == null ? spreadEvenly(source, budget) : spread(source, lengths, budget));
  }

  private long spreadEvenly(int source, Budget budget) {
    int[] offsets = network.offsets;
    int[] targets = network.targets;
    long work = 0;
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      int vertex = queue[head];
      long arrival = time[vertex] + network.uniformLength;
      if (arrival >= horizon) {
        return work + tail - head;
      }
      int end = offsets[vertex + 1];
      for (int arc = offsets[vertex]; arc < end; arc++) {
        int next = targets[arc];
        if (arrival < time[next]) {
          time[next] = arrival;
          queue[tail++] = next;
        }
      }
      work = Meter.add(work, 4L + end - offsets[vertex], budget);
    }
    return work;
  }

  private long spread(int source, long[] lengths, Budget budget) {
    int[] offsets = network.offsets;
    long work = 0;
    heap.clear();
    heap.push(source, time[source]);
    while (!heap.isEmpty()) {
      long now = heap.leastKey();
      int vertex = heap.pop();
      if (now > time[vertex]) {
        continue;
      }
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        int next = network.targets[arc];
        if (now + lengths[arc] < time[next]) {
          time[next] = now + lengths[arc];
          heap.push(next, time[next]);
        }
      }
      work = Meter.add(work, (long) Heap.COST + network.degree(vertex), budget);
    }
    return work;
  }
}
