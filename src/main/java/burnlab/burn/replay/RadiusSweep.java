package burnlab.burn.replay;

import burnlab.burn.Budget;
import burnlab.burn.exact.ExactBalls;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reports, radius by radius, which vertices come within reach of which witnesses. Memory is
 * bounded: radii that do not fit are put off to another pass over the witnesses.
 */
final class RadiusSweep {
  private static final int MAX_STORED = 32 << 20;

  interface Listener {
    /** {@code witness} is an index into the witnesses. */
    void reached(int vertex, int witness);

    /** Everything within this radius is reported. Radii that add nothing are left out. */
    void completed(int radius);
  }

  /** Vertices, each run of them preceded by the complement of its witness. */
  private static final class Ring {
    private int[] entries = new int[4];
    private int size;
    private int lastWitness = -1;

    void add(int vertex, int witness) {
      if (size + 2 > entries.length) {
        entries = Arrays.copyOf(entries, size + size / 2 + 2);
      }
      if (witness != lastWitness) {
        entries[size++] = ~witness;
        lastWitness = witness;
      }
      entries[size++] = vertex;
    }

    void replay(Listener listener) {
      for (int i = 0, witness = 0; i < size; i++) {
        if (entries[i] < 0) {
          witness = ~entries[i];
        } else {
          listener.reached(entries[i], witness);
        }
      }
    }
  }

  private final ExactBalls balls;
  private final int[] witnesses;
  private final Budget budget;

  RadiusSweep(Graph graph, int[] witnesses, Budget budget) {
    this.balls = new ExactBalls(graph);
    this.witnesses = witnesses.clone();
    this.budget = budget;
  }

  /** Sweeps the radii from 0 to {@code radii - 1}. */
  void run(int radii, Listener listener) {
    for (int first = 0; first < radii; ) {
      first = pass(first, radii - 1, listener) + 1;
    }
  }

  /** Reports the radius {@code first} and as many more as fit; returns the last. */
  private int pass(int first, int wanted, Listener listener) {
    TreeMap<Integer, Ring> rings = new TreeMap<>();
    int last = wanted;
    long stored = 0;
    for (int witness = 0; witness < witnesses.length; witness++) {
      int count = balls.search(witnesses[witness], last);
      budget.spend(4L * count);
      for (int i = balls.within(first - 1), end = balls.within(first); i < end; i++) {
        listener.reached(balls.vertex(i), witness);
      }
      for (int i = balls.within(first), radius = first; i < count; ) {
        int end = balls.within(++radius);
        if (i < end) {
          Ring ring = rings.computeIfAbsent(radius, unused -> new Ring());
          for (stored += end - i + 1; i < end; i++) {
            ring.add(balls.vertex(i), witness);
          }
        }
      }
      while (stored > MAX_STORED) {
        last = rings.lastKey() - 1;
        stored -= rings.pollLastEntry().getValue().size;
      }
    }
    listener.completed(first);
    for (Map.Entry<Integer, Ring> entry : rings.entrySet()) {
      budget.spend(entry.getValue().size);
      entry.getValue().replay(listener);
      listener.completed(entry.getKey());
    }
    return last;
  }
}
