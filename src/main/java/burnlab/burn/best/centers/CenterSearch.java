package burnlab.burn.best.centers;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive search that chooses a center for each radius, the largest first. A ball's
 * <em>gain</em> is the number of unburned vertices that it holds. A node's <em>slack</em> is the
 * sum of the best gains of the radii left, minus the number unburned. A negative slack closes the
 * node, and a center that falls short of its radius's best by more than the slack is in no cover
 * below it.
 *
 * <p>Of the centers that the automorphisms fixing all earlier centers map to each other, only the
 * lowest is tried (orbital branching: Ostrowski, Linderoth, Rossi and Smriglio, 2011). The proof
 * lists those automorphisms, and the checker repeats the search. It suits short schedules with a
 * feasible relaxation, as on expanders and small tori, and is hopeless on meshes; {@link #progress}
 * tells which.
 */
public final class CenterSearch {
  /** For the bitsets and the lists of candidates. */
  private static final long MAX_BYTES = 48L << 20;

  /** The nodes down to this depth search for their own automorphisms. Deeper ones inherit them. */
  private static final int MAX_SYMMETRY_DEPTH = 2;

  /** The numbers in all permutations of a proof, which then has under a megabyte. */
  private static final int MAX_PERMUTED = 150_000;

  /**
   * A node lists the candidates of only its largest radii afresh: those of small ones are many and
   * alike.
   */
  private static final int FRESH_RADII = 4;

  /** A candidate is minus its gain, above these bits of its center, so that the best sort first. */
  private static final int CENTER_BITS = 16;

  private static final int CENTER_MASK = (1 << CENTER_BITS) - 1;

  /** A node on the path. Its radii are those up to {@code radius}, whose center it chooses. */
  private static final class Node {
    final int radius;
    final long[] unburned;
    final int[] bestGains;

    /**
     * For each radius, the centers that may be in a cover, sorted by a gain that can only have
     * fallen since.
     */
    final int[][] candidates;

    int unburnedCount;
    int[] children = new int[0];
    int started;
    List<int[]> symmetries = List.of();

    Node(int radius, int words) {
      this.radius = radius;
      unburned = new long[words];
      bestGains = new int[radius + 1];
      candidates = new int[radius + 1][];
    }
  }

  private final Graph graph;
  private final int length;
  private final BallBitsets balls;
  private final IntFunction<Ball> ballAround;

  /** By depth, after a parent for the root that knows nothing. */
  private final Node[] path;

  private final int[] centers;
  private final int[] scratch;
  private final List<int[]> proofSymmetries = new ArrayList<>();
  private @Nullable Automorphisms automorphisms;

  /** Beyond a first allowance, seeking symmetries may take as much work as the search itself. */
  private long symmetryCredit = Automorphisms.MAX_WORK / 2;

  private int stored;
  private int depth;
  private long gainsComputed;

  /** {@code ballAround} gives a center's ball of radius {@code length - 1}, and charges for it. */
  public CenterSearch(Graph graph, int length, IntFunction<Ball> ballAround) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.length = length;
    this.ballAround = ballAround;
    balls = new BallBitsets(n, length);
    centers = new int[length];
    scratch = new int[n];
    path = new Node[length + 2];
    Arrays.setAll(path, level -> new Node(length - Math.max(1, level), balls.words));
    Arrays.fill(path[0].bestGains, n);
    Arrays.fill(path[0].candidates, IntStream.range(0, n).map(v -> candidate(n, v)).toArray());
  }

  public static boolean fits(int vertices, int length) {
    return length > 0
        && (long) length * vertices
            <= MAX_BYTES / (8L * BallBitsets.wordsFor(vertices) + 4 * (FRESH_RADII + 1));
  }

  /**
   * Does a little work; returns a center for each radius once they burn the graph, or -1 for one
   * not needed.
   */
  public int @Nullable [] step(Budget budget) {
    int n = graph.vertexCount();
    if (stored < n) {
      balls.add(stored, ballAround.apply(stored), budget);
      if (++stored == n) {
        IntStream.range(0, n).forEach(v -> path[1].unburned[v >> 6] |= 1L << v);
        path[1].unburnedCount = n;
        descend(budget);
      }
      return null;
    }
    Node node = path[depth];
    int chosen = node.children[node.started++];
    centers[node.radius] = chosen & CENTER_MASK;
    Node child = path[depth + 1];
    child.unburnedCount = node.unburnedCount - gainOf(chosen);
    if (child.unburnedCount == 0) {
      Arrays.fill(centers, 0, node.radius, -1);
      return centers.clone();
    }
    balls.burn(node.radius, centers[node.radius], node.unburned, child.unburned);
    descend(budget);
    while (depth > 0 && path[depth].started == path[depth].children.length) {
      depth--;
    }
    return null;
  }

  public boolean refuted() {
    return stored == graph.vertexCount() && depth == 0;
  }

  /**
   * The share of the tree that is done, if siblings were equally large. The first tend to be
   * larger.
   */
  public double progress() {
    double done = 0;
    double share = 1;
    for (int level = 1; level <= depth; level++) {
      share /= path[level].children.length;
      done += share * (path[level].started - (level < depth ? 1 : 0));
    }
    return done;
  }

  /**
   * The proof, once the length is {@link #refuted}, for all vertices as witnesses in this order.
   */
  public String steps(int[] witnesses) {
    int[] numberOf = new int[witnesses.length];
    IntStream.range(0, witnesses.length).forEach(number -> numberOf[witnesses[number]] = number);
    StringBuilder text = new StringBuilder();
    for (int[] permutation : proofSymmetries) {
      text.append("symmetry");
      Arrays.stream(witnesses)
          .forEach(vertex -> text.append(' ').append(numberOf[permutation[vertex]]));
      text.append('\n');
    }
    return text.append("search\n").toString();
  }

  /** Enters the child of the deepest node, unless its slack is negative. */
  private void descend(Budget budget) {
    Node parent = path[depth];
    Node node = path[depth + 1];
    gainsComputed = 1;
    int slack = slack(parent, node);
    if (slack >= 0) {
      for (int radius = 0; radius <= node.radius; radius++) {
        node.candidates[radius] =
            radius > node.radius - FRESH_RADII || depth == 0
                ? refresh(parent.candidates[radius], radius, node, node.bestGains[radius] - slack)
                : parent.candidates[radius];
      }
      chooseChildren(parent, node, budget);
      depth++;
    }
    // At the rate of the other thread's local searches, which would otherwise hold this one back.
    long work = 8 + gainsComputed * (2 + balls.words / 4);
    symmetryCredit += work;
    budget.spend(work);
  }

  /** Sets the node's best gains, but stops once they fall short. */
  private int slack(Node parent, Node node) {
    int slack = -node.unburnedCount;
    for (int radius = 0; radius <= node.radius; radius++) {
      slack += Math.min(node.unburnedCount, parent.bestGains[radius]);
    }
    for (int radius = node.radius; radius >= 0 && slack >= 0; radius--) {
      int ceiling = Math.min(node.unburnedCount, parent.bestGains[radius]);
      // Anything less closes the node, whatever it is.
      int best = ceiling - slack - 1;
      for (int candidate : parent.candidates[radius]) {
        if (gainOf(candidate) <= best || best == ceiling) {
          break;
        }
        best = Math.max(best, balls.gain(radius, candidate & CENTER_MASK, node.unburned));
        gainsComputed++;
      }
      node.bestGains[radius] = best;
      slack -= ceiling - best;
    }
    return slack;
  }

  private int[] refresh(int[] candidates, int radius, Node node, int leastGain) {
    int kept = 0;
    for (int candidate : candidates) {
      if (gainOf(candidate) < leastGain) {
        break;
      }
      int gain = balls.gain(radius, candidate & CENTER_MASK, node.unburned);
      gainsComputed++;
      scratch[kept] = candidate(gain, candidate & CENTER_MASK);
      kept += gain >= leastGain ? 1 : 0;
    }
    gainsComputed += 2L * kept;
    int[] fresh = Arrays.copyOf(scratch, kept);
    Arrays.sort(fresh);
    return fresh;
  }

  private void chooseChildren(Node parent, Node node, Budget budget) {
    node.started = 0;
    node.children = node.candidates[node.radius];
    node.symmetries = List.of();
    if (depth > 0 && parent.symmetries.isEmpty()) {
      return;
    }
    int last = depth == 0 ? -1 : centers[parent.radius];
    node.symmetries = new ArrayList<>(parent.symmetries);
    node.symmetries.removeIf(permutation -> permutation[last] != last);
    Orbits orbits = new Orbits(graph.vertexCount());
    node.symmetries.forEach(orbits::add);
    if (depth <= MAX_SYMMETRY_DEPTH && roomInProof() && symmetryCredit >= 0) {
      long start = budget.work();
      addSymmetries(node, orbits, budget);
      symmetryCredit -= budget.work() - start;
    }
    budget.spend(4L * graph.vertexCount() * (1 + node.symmetries.size()));
    node.children =
        Arrays.stream(node.children)
            .filter(it -> orbits.lowest(it & CENTER_MASK) == (it & CENTER_MASK))
            .toArray();
  }

  private void addSymmetries(Node node, Orbits orbits, Budget budget) {
    if (automorphisms == null) {
      automorphisms = new Automorphisms(graph, balls.profiles);
    }
    for (int[] permutation :
        automorphisms.fixing(Arrays.copyOfRange(centers, node.radius + 1, length), budget)) {
      if (roomInProof() && orbits.add(permutation)) {
        proofSymmetries.add(permutation);
        node.symmetries.add(permutation);
      }
    }
  }

  private boolean roomInProof() {
    return (proofSymmetries.size() + 1L) * graph.vertexCount() <= MAX_PERMUTED;
  }

  private static int candidate(int gain, int center) {
    return -gain << CENTER_BITS | center;
  }

  private static int gainOf(int candidate) {
    return -(candidate >> CENTER_BITS);
  }
}
