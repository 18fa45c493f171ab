package burnlab.burn.replay;

import static burnlab.burn.replay.Replay.require;

import burnlab.burn.Budget;
import burnlab.burn.exact.ExactBalls;
import burnlab.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks a proof by search, as docs/proofs.md specifies it: each permutation is an automorphism,
 * and no choice of centers burns the graph. Vertices go by their numbers as witnesses.
 */
public final class CenterReplay {
  private static final String SYMMETRY = "symmetry ";
  private static final String SEARCH = "search";

  /** More than the solver's own search may take. It also keeps the recursion under 1,000 levels. */
  private static final long MAX_BYTES = 128L << 20;

  /**
   * Only so many of the largest radii are filtered at a node. That changes the time, not the
   * verdict.
   */
  private static final int FILTERED_RADII = 4;

  private final int vertices;
  private final int words;
  private final long[][] balls;
  private final Budget budget;

  /**
   * The centers of one radius that may be in a cover, by falling ceiling.
   *
   * @param ceilings no less than each center's gain
   */
  private record Centers(int[] centers, int[] ceilings) {}

  private CenterReplay(int vertices, int length, Budget budget) {
    this.vertices = vertices;
    this.budget = budget;
    words = (vertices + 63) / 64;
    if ((long) length * vertices > MAX_BYTES / (8L * words + 48)) {
      throw new MaximalSets.TooLarge();
    }
    balls = new long[length][vertices * words];
  }

  public static boolean isSearch(String steps) {
    return steps.startsWith(SYMMETRY) || steps.startsWith(SEARCH);
  }

  /**
   * Returns the number of symmetries if no schedule of this length burns the graph.
   *
   * @throws IllegalArgumentException with the reason, if the proof does not show that
   */
  public static int check(Graph graph, int[] witnesses, int length, String steps, Budget budget) {
    int n = graph.vertexCount();
    require(witnesses.length == n, "A search needs every vertex as a witness.");
    CenterReplay replay = new CenterReplay(n, length, budget);
    int[] numberOf = new int[n];
    for (int number = 0; number < n; number++) {
      numberOf[witnesses[number]] = number;
    }
    List<int[]> symmetries = new ArrayList<>();
    Iterator<String> lines = steps.lines().iterator();
    String line = lines.next();
    for (; lines.hasNext(); line = lines.next()) {
      budget.spend(n + 20L * graph.edgeCount());
      if (symmetries.size() > MAX_BYTES / (32 + 4L * n)) {
        throw new MaximalSets.TooLarge();
      }
      try {
        require(line.startsWith(SYMMETRY), "does not begin with \"symmetry\".");
        int[] images = Arrays.stream(Replay.numbers(line, n)).mapToInt(it -> (int) it).toArray();
        requireAutomorphism(graph, witnesses, numberOf, images);
        symmetries.add(images);
      } catch (IllegalArgumentException flaw) {
        throw new IllegalArgumentException(
            "Symmetry " + (symmetries.size() + 1) + " of the proof " + flaw.getMessage(), flaw);
      }
    }
    require(line.equals(SEARCH), "The proof must end with \"search\".");
    replay.storeBalls(graph, witnesses, numberOf);
    require(!replay.burnable(symmetries), "The search finds a schedule of length " + length + ".");
    return symmetries.size();
  }

  /** A bijection that takes each edge to one of its length takes the edges onto the edges. */
  private static void requireAutomorphism(
      Graph graph, int[] witnesses, int[] numberOf, int[] images) {
    require(
        Arrays.stream(images).filter(it -> it < images.length).distinct().count() == images.length,
        "is not a permutation of the witnesses.");
    for (int vertex = 0; vertex < images.length; vertex++) {
      int image = witnesses[images[numberOf[vertex]]];
      Map<Integer, Integer> arcTo = new HashMap<>();
      for (int arc = graph.firstArc(image); arc < graph.endArc(image); arc++) {
        arcTo.put(graph.target(arc), arc);
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        Integer mapped = arcTo.get(witnesses[images[numberOf[graph.target(arc)]]]);
        require(
            mapped != null
                && (graph.uniform()
                    || graph.decimalLength(mapped).compareTo(graph.decimalLength(arc)) == 0),
            "does not take each edge to an edge of its length.");
      }
    }
  }

  private void storeBalls(Graph graph, int[] witnesses, int[] numberOf) {
    ExactBalls search = new ExactBalls(graph);
    for (int center = 0; center < vertices; center++) {
      budget.spend(
          4L * search.search(witnesses[center], balls.length - 1) + (long) balls.length * words);
      long[] ball = new long[words];
      for (int radius = 0, i = 0; radius < balls.length; radius++) {
        for (int end = search.within(radius); i < end; i++) {
          int number = numberOf[search.vertex(i)];
          ball[number >> 6] |= 1L << number;
        }
        System.arraycopy(ball, 0, balls[radius], center * words, words);
      }
    }
  }

  private boolean burnable(List<int[]> symmetries) {
    BitSet all = new BitSet();
    all.set(0, vertices);
    int[] unknown = new int[vertices];
    Arrays.fill(unknown, vertices);
    Centers[] centers = new Centers[balls.length];
    Arrays.fill(centers, new Centers(IntStream.range(0, vertices).toArray(), unknown));
    return coverable(all.toLongArray(), vertices, balls.length, centers, unknown, symmetries);
  }

  /**
   * Whether balls of the radii below {@code radii} cover the {@code count} unburned vertices.
   *
   * @param ceilings for each radius, no less than the gain of any of its centers
   * @param symmetries automorphisms that keep the unburned vertices unburned
   */
  private boolean coverable(
      long[] unburned,
      int count,
      int radii,
      Centers[] allowed,
      int[] ceilings,
      List<int[]> symmetries) {
    if (count == 0) {
      return true;
    }
    int slack = -count;
    for (int radius = 0; radius < radii; radius++) {
      slack += Math.min(count, ceilings[radius]);
    }
    int[] best = new int[radii];
    for (int radius = radii - 1; radius >= 0 && slack >= 0; radius--) {
      int ceiling = Math.min(count, ceilings[radius]);
      best[radius] = bestGain(allowed[radius], radius, unburned, ceiling - slack - 1, ceiling);
      slack -= ceiling - best[radius];
    }
    if (slack < 0) {
      return false;
    }
    Centers[] kept = Arrays.copyOf(allowed, radii);
    for (int radius = radii == balls.length ? 0 : Math.max(0, radii - FILTERED_RADII);
        radius < radii;
        radius++) {
      kept[radius] = withGain(allowed[radius], radius, unburned, best[radius] - slack);
    }
    int largest = radii - 1;
    BitSet skipped = aboveLowestOfOrbit(symmetries);
    long[] rest = new long[words];
    for (int i = 0; i < kept[largest].centers().length; i++) {
      int center = kept[largest].centers()[i];
      if (!skipped.get(center)) {
        for (int word = 0; word < words; word++) {
          rest[word] = unburned[word] & ~balls[largest][center * words + word];
        }
        List<int[]> fixing =
            symmetries.isEmpty()
                ? symmetries
                : symmetries.stream().filter(it -> it[center] == center).toList();
        if (coverable(rest, count - kept[largest].ceilings()[i], largest, kept, best, fixing)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The best gain of these centers, but at least {@code floor}. */
  private int bestGain(Centers allowed, int radius, long[] unburned, int floor, int ceiling) {
    int best = floor;
    int i = 0;
    for (; i < allowed.centers().length && allowed.ceilings()[i] > best && best < ceiling; i++) {
      best = Math.max(best, gain(radius, allowed.centers()[i], unburned));
    }
    budget.spend(2 + i * (4L + words / 2));
    return best;
  }

  /** Those with at least this gain, which becomes their ceiling. */
  private Centers withGain(Centers allowed, int radius, long[] unburned, int least) {
    int reaching = 0;
    while (reaching < allowed.centers().length && allowed.ceilings()[reaching] >= least) {
      reaching++;
    }
    budget.spend(reaching * (8L + words / 2));
    long[] ranked = new long[reaching];
    int size = 0;
    for (int i = 0; i < reaching; i++) {
      int gain = gain(radius, allowed.centers()[i], unburned);
      if (gain >= least) {
        ranked[size++] = (long) -gain << 32 | allowed.centers()[i];
      }
    }
    Arrays.sort(ranked, 0, size);
    Centers kept = new Centers(new int[size], new int[size]);
    for (int i = 0; i < size; i++) {
      kept.centers()[i] = (int) ranked[i];
      kept.ceilings()[i] = (int) -(ranked[i] >> 32);
    }
    return kept;
  }

  private int gain(int radius, int center, long[] unburned) {
    long[] ofRadius = balls[radius];
    int start = center * words;
    int gain = 0;
    for (int word = 0; word < unburned.length; word++) {
      gain += Long.bitCount(unburned[word] & ofRadius[start + word]);
    }
    return gain;
  }

  /** The vertices that the symmetries lead to from a lower one. */
  private BitSet aboveLowestOfOrbit(List<int[]> symmetries) {
    BitSet reached = new BitSet(0);
    budget.spend(4L * vertices * symmetries.size());
    Deque<Integer> pending = new ArrayDeque<>(0);
    for (int lowest = 0;
        lowest < vertices && !symmetries.isEmpty();
        lowest = reached.nextClearBit(lowest + 1)) {
      for (pending.push(lowest); !pending.isEmpty(); ) {
        int vertex = pending.pop();
        for (int[] images : symmetries) {
          if (images[vertex] != lowest && !reached.get(images[vertex])) {
            reached.set(images[vertex]);
            pending.push(images[vertex]);
          }
        }
      }
    }
    return reached;
  }
}
