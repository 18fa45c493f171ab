package burnlab.graph;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Sorted adjacency arrays without repeats, made from a list of edges. */
record Adjacency(int[] offsets, int[] targets, long @Nullable [] lengths) {

  /** Edge i joins {@code ends[2i]} and {@code ends[2i + 1]}. */
  static Adjacency of(int n, int[] ends, int edges, @Nullable IntToLongFunction lengthOfEdge) {
    int[] offsets = new int[n + 1];
    for (int i = 0; i < 2 * edges; i++) {
      offsets[ends[i] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] next = Arrays.copyOf(offsets, n);
    int[] targets = new int[2 * edges];
    long[] lengths = lengthOfEdge == null ? null : new long[2 * edges];
    for (int edge = 0; edge < edges; edge++) {
      int u = ends[2 * edge];
      int v = ends[2 * edge + 1];
      int forward = next[u]++;
      int backward = next[v]++;
      targets[forward] = v;
      targets[backward] = u;
      if (lengths != null && lengthOfEdge != null) {
        lengths[forward] = lengthOfEdge.applyAsLong(edge);
        lengths[backward] = lengths[forward];
      }
    }
    int arcs = lengths == null ? merge(offsets, targets) : merge(offsets, targets, lengths);
    if (arcs == targets.length) {
      return new Adjacency(offsets, targets, lengths);
    }
    return new Adjacency(
        offsets,
        Arrays.copyOf(targets, arcs),
        lengths == null ? null : Arrays.copyOf(lengths, arcs));
  }

  private static int merge(int[] offsets, int[] targets) {
    int kept = 0;
    for (int v = 0; v + 1 < offsets.length; v++) {
      int from = offsets[v];
      Arrays.sort(targets, from, offsets[v + 1]);
      offsets[v] = kept;
      for (int arc = from; arc < offsets[v + 1]; arc++) {
        if (kept == offsets[v] || targets[kept - 1] != targets[arc]) {
          targets[kept++] = targets[arc];
        }
      }
    }
    offsets[offsets.length - 1] = kept;
    return kept;
  }

  private static int merge(int[] offsets, int[] targets, long[] lengths) {
    long[] shortestTo = new long[offsets.length];
    Arrays.fill(shortestTo, Long.MAX_VALUE);
    int kept = 0;
    for (int v = 0; v + 1 < offsets.length; v++) {
      int from = offsets[v];
      offsets[v] = kept;
      for (int arc = from; arc < offsets[v + 1]; arc++) {
        int target = targets[arc];
        if (shortestTo[target] == Long.MAX_VALUE) {
          targets[kept++] = target;
        }
        shortestTo[target] = Math.min(shortestTo[target], lengths[arc]);
      }
      Arrays.sort(targets, offsets[v], kept);
      for (int arc = offsets[v]; arc < kept; arc++) {
        lengths[arc] = shortestTo[targets[arc]];
        shortestTo[targets[arc]] = Long.MAX_VALUE;
      }
    }
    offsets[offsets.length - 1] = kept;
    return kept;
  }
}
