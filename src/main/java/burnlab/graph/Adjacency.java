package burnlab.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorted adjacency arrays without repeats, made from a list of edges.
 *
 * @param edgeOfArc the shortest edge that gave each arc; empty if the edges have no lengths
 */
record Adjacency(int[] offsets, int[] targets, int[] edgeOfArc) {

  /** Edge i joins {@code ends[2i]} and {@code ends[2i + 1]}. */
  static Adjacency of(int n, int[] ends, int edges, @Nullable DecimalColumn lengths) {
    int[] offsets = new int[n + 1];
    for (int i = 0; i < 2 * edges; i++) {
      offsets[ends[i] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] next = Arrays.copyOf(offsets, n);
    int[] targets = new int[2 * edges];
    int[] edgeOfArc = new int[lengths == null ? 0 : 2 * edges];
    for (int edge = 0; edge < edges; edge++) {
      int u = ends[2 * edge];
      int v = ends[2 * edge + 1];
      int forward = next[u]++;
      int backward = next[v]++;
      targets[forward] = v;
      targets[backward] = u;
      if (lengths != null) {
        edgeOfArc[forward] = edge;
        edgeOfArc[backward] = edge;
      }
    }
    int arcs =
        lengths == null ? merge(offsets, targets) : merge(offsets, targets, edgeOfArc, lengths);
    if (arcs == targets.length) {
      return new Adjacency(offsets, targets, edgeOfArc);
    }
    return new Adjacency(
        offsets,
        Arrays.copyOf(targets, arcs),
        Arrays.copyOf(edgeOfArc, lengths == null ? 0 : arcs));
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

  private static int merge(int[] offsets, int[] targets, int[] edges, DecimalColumn lengths) {
    int[] shortestTo = new int[offsets.length];
    Arrays.fill(shortestTo, -1);
    int kept = 0;
    for (int v = 0; v + 1 < offsets.length; v++) {
      int from = offsets[v];
      offsets[v] = kept;
      for (int arc = from; arc < offsets[v + 1]; arc++) {
        int target = targets[arc];
        if (shortestTo[target] < 0) {
          targets[kept++] = target;
          shortestTo[target] = edges[arc];
        } else if (lengths.compare(edges[arc], shortestTo[target]) < 0) {
          shortestTo[target] = edges[arc];
        }
      }
      Arrays.sort(targets, offsets[v], kept);
      for (int arc = offsets[v]; arc < kept; arc++) {
        edges[arc] = shortestTo[targets[arc]];
        shortestTo[targets[arc]] = -1;
      }
    }
    offsets[offsets.length - 1] = kept;
    return kept;
  }
}
