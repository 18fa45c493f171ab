package burnlab.burn.best.centers;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.search.Hashes;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds automorphisms by individualisation and refinement, as nauty does (McKay and Piperno, 2014).
 * Colours are hashes, and the search is cut off at a limit of work. So it may miss some, but each
 * that it returns has been checked edge by edge.
 */
final class Automorphisms {
  /** For one call, during which the other strategies of its thread wait. */
  static final long MAX_WORK = 100_000_000;

  /** Each level holds a colouring. Only graphs full of twins need more. */
  private static final int MAX_LEVELS = 32;

  /**
   * A colouring that refinement has made stable.
   *
   * @param trace a hash of the colours after each round, which automorphisms keep
   * @param cell the vertices of the largest class; only one if all colours differ
   */
  private record Colouring(long[] colours, List<Long> trace, int[] cell) {}

  private final Graph graph;
  private final long[] invariants;
  private final long[] lengthHashes;

  /** Vertices with different {@code invariants} are never mapped to each other. */
  Automorphisms(Graph graph, long[] invariants) {
    this.graph = graph;
    this.invariants = invariants;
    lengthHashes = new long[2 * graph.edgeCount()];
    Arrays.setAll(lengthHashes, arc -> Hashes.mix(graph.length(arc) + 1) | 1);
  }

  /**
   * Generators of the automorphisms that fix these vertices, those found nearest the root first.
   */
  List<int[]> fixing(int[] fixed, Budget budget) {
    List<int[]> found = new ArrayList<>();
    try {
      search(fixed, found, budget.slice(MAX_WORK));
    } catch (Budget.Exhausted cutOff) {
      budget.spend(0);
    }
    Collections.reverse(found);
    return found;
  }

  private void search(int[] fixed, List<int[]> found, Budget budget) {
    long[] start = invariants.clone();
    for (int vertex : fixed) {
      start[vertex] = Hashes.mix(start[vertex] + vertex + 1);
    }
    List<Colouring> path = new ArrayList<>(List.of(requireNonNull(refine(start, null, budget))));
    for (Colouring last = path.get(0); last.cell().length > 1; path.add(last)) {
      if (path.size() == MAX_LEVELS) {
        return;
      }
      last = requireNonNull(individualise(last, last.cell()[0], null, budget));
    }
    Orbits orbits = new Orbits(start.length);
    for (int level = path.size() - 2; level >= 0; level--) {
      int[] cell = path.get(level).cell();
      for (int vertex : cell) {
        // The lowest vertex of each orbit has been tried, or is the path's own.
        int[] permutation =
            vertex == cell[0] || orbits.lowest(vertex) != vertex
                ? null
                : match(path, level, path.get(level), vertex, budget);
        if (permutation != null) {
          orbits.add(permutation);
          found.add(permutation);
        }
      }
    }
  }

  /**
   * An automorphism that takes the path's colouring at this level to {@code other}, and its next
   * vertex to this one.
   */
  private int @Nullable [] match(
      List<Colouring> path, int level, Colouring other, int vertex, Budget budget) {
    Colouring wanted = path.get(level + 1);
    Colouring next = individualise(other, vertex, wanted.trace(), budget);
    if (next == null) {
      return null;
    }
    if (level + 2 == path.size()) {
      return automorphism(wanted.colours(), next.colours(), budget);
    }
    for (int deeper : next.cell()) {
      int[] permutation = match(path, level + 1, next, deeper, budget);
      if (permutation != null) {
        return permutation;
      }
    }
    return null;
  }

  private @Nullable Colouring individualise(
      Colouring from, int vertex, @Nullable List<Long> wanted, Budget budget) {
    long[] colours = from.colours().clone();
    colours[vertex] = Hashes.mix(colours[vertex] + 1);
    return refine(colours, wanted, budget);
  }

  /** Null as soon as the trace departs from the wanted one, which spares counting classes. */
  private @Nullable Colouring refine(long[] start, @Nullable List<Long> wanted, Budget budget) {
    long[] colours = start;
    List<Long> trace = new ArrayList<>();
    for (int classes = 0; wanted == null || trace.size() < wanted.size(); ) {
      colours = byNeighbours(colours, budget);
      trace.add(Arrays.stream(colours).sum());
      if (wanted != null) {
        if (!trace.get(trace.size() - 1).equals(wanted.get(trace.size() - 1))) {
          return null;
        }
      } else {
        int before = classes;
        classes = countClasses(colours, budget);
        if (classes == before || classes == colours.length) {
          break;
        }
      }
    }
    return new Colouring(colours, trace, largestClass(colours, budget));
  }

  private long[] byNeighbours(long[] colours, Budget budget) {
    long[] refined = new long[colours.length];
    for (int vertex = 0; vertex < colours.length; vertex++) {
      long sum = Hashes.mix(colours[vertex] + 1);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        sum += colours[graph.target(arc)] * lengthHashes[arc];
      }
      refined[vertex] = Hashes.mix(sum);
    }
    budget.spend(3L * colours.length + lengthHashes.length / 2);
    return refined;
  }

  private static int countClasses(long[] colours, Budget budget) {
    long[] sorted = sorted(colours, budget);
    return 1
        + (int) IntStream.range(1, sorted.length).filter(i -> sorted[i] != sorted[i - 1]).count();
  }

  /** Of equals, that with the lowest colour, so that the vertices' numbers play no part. */
  private static int[] largestClass(long[] colours, Budget budget) {
    long[] sorted = sorted(colours, budget);
    int largest = 0;
    for (int start = 0, end = 0, size = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      if (end - start > size) {
        size = end - start;
        largest = start;
      }
    }
    long colour = sorted[largest];
    return IntStream.range(0, colours.length).filter(v -> colours[v] == colour).toArray();
  }

  private static long[] sorted(long[] colours, Budget budget) {
    budget.spend(30L * colours.length);
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /**
   * The map that keeps the colours, which all differ in {@code from}; null unless it keeps edges
   * and lengths.
   */
  private int @Nullable [] automorphism(long[] from, long[] to, Budget budget) {
    budget.spend(60L * from.length + 8L * lengthHashes.length);
    Map<Long, Integer> vertexOf = new HashMap<>();
    for (int vertex = 0; vertex < to.length; vertex++) {
      vertexOf.put(to[vertex], vertex);
    }
    int[] image =
        Arrays.stream(from).mapToInt(colour -> vertexOf.getOrDefault(colour, -1)).toArray();
    if (Arrays.stream(image).anyMatch(vertex -> vertex < 0)) {
      return null;
    }
    int[] arcTo = new int[image.length];
    Arrays.fill(arcTo, -1);
    for (int vertex = 0; vertex < image.length; vertex++) {
      int first = graph.firstArc(image[vertex]);
      int end = graph.endArc(image[vertex]);
      for (int arc = first; arc < end; arc++) {
        arcTo[graph.target(arc)] = arc;
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int twin = arcTo[image[graph.target(arc)]];
        if (twin < first
            || twin >= end
            || graph.length(twin) != graph.length(arc)
            || (graph.rounded() && graph.excess(twin).compareTo(graph.excess(arc)) != 0)) {
          return null;
        }
      }
    }
    return image;
  }
}
