package burnlab.burn.best.primal;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.Ball;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a schedule by the deepest-vertex rule: some ball must hold the deepest unburned vertex
 * of a forest, and of radius r none is better than the one around its r-th ancestor. So only the
 * order of the radii is searched. A ball's <em>loss</em> is how far the dual weight that it newly
 * burns falls short of the heaviest ball of its radius. Of the partial schedules with the same next
 * unburned vertex, those with the least loss go on.
 *
 * <p>A graph with cycles is searched along a spanning forest. One pass costs the beam's width times
 * a ball around every vertex.
 */
public final class BeamSearch {
  /** A ball placed, after those of {@code before}. */
  private record Placed(@Nullable Placed before, int center, int radius) {}

  /** Burned vertices by their place in the order, and used radii. */
  private record State(
      @Nullable Placed last, BitSet burned, BitSet used, int balls, long loss, long hash) {}

  /** A state that is built only if it stays in the beam. It adds a prefix of {@code reached}. */
  private record Candidate(
      long score,
      long hash,
      long loss,
      State from,
      int center,
      int radius,
      int[] reached,
      int count)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return score != other.score
          ? Long.compare(score, other.score)
          : Long.compare(hash, other.hash);
    }
  }

  private static final long TOTAL = 1L << 40;

  private final RenumberedGraph graph;
  private final List<Ball> balls;
  private final RootedForest forest;
  private final int length;
  private final int width;
  private final int[] placeOf;
  private final long[] weightAt;
  private final long[] hashAt;
  private final long[] radiusHashes;
  private final long[] heaviest;
  private final long slack;

  /** A charge for each ball used, which saves the small ones for the gaps at the end. */
  private final long ballCharge;

  private final Map<Integer, TreeSet<Candidate>> beams = new HashMap<>();
  private final int[] beamSizes;
  private final long[] worstScores;

  /** For the vertex in hand: the radius at which each place joins its ball, and their list. */
  private final int[] joinsAt;

  private final int[] reachedWithin;
  private final int[] centers;
  private int place;

  /** One pass with random choices of its own; {@code balls} has one around each vertex. */
  public BeamSearch(
      RenumberedGraph graph,
      List<Ball> balls,
      float[] duals,
      int length,
      int width,
      Rng rng,
      Budget budget) {
    int n = graph.size();
    this.graph = graph;
    this.balls = balls;
    this.length = length;
    this.width = width;
    // Some even weight makes the vertices count that the dual ignores.
    double even = 1.0 / (2L << rng.nextInt(8));
    long[] weights = new long[n];
    Arrays.setAll(weights, v -> (long) (TOTAL * ((1 - even) * duals[v] + even / n)));
    heaviest = new long[length];
    long[] largest = weighBalls(weights, budget);
    slack = Arrays.stream(heaviest).sum() - Arrays.stream(weights).sum();
    ballCharge = (TOTAL / n) >> rng.nextInt(6);
    forest = new RootedForest(graph, roots(largest, rng, budget), rng.nextInt(4) > 0, rng, budget);
    placeOf = new int[n];
    IntStream.range(0, n).forEach(i -> placeOf[forest.vertex(i)] = i);
    weightAt = IntStream.range(0, n).mapToLong(i -> weights[forest.vertex(i)]).toArray();
    hashAt = LongStream.generate(rng::nextLong).limit(n).toArray();
    radiusHashes = LongStream.generate(rng::nextLong).limit(length).toArray();
    beamSizes = new int[n];
    worstScores = new long[n];
    joinsAt = new int[n + 1];
    Arrays.fill(joinsAt, length);
    reachedWithin = new int[length];
    centers = new int[length];
  }

  /** Whether the pass has ended without a schedule. */
  public boolean exhausted() {
    return place > 0 && beams.isEmpty();
  }

  /**
   * Extends the partial schedules at the next vertex. Returns a center for each radius if one is
   * complete; with edge lengths, that still needs checking, since the balls may not be nested.
   */
  public int @Nullable [] step(Budget budget) {
    List<State> states = new ArrayList<>();
    if (place == 0) {
      states.add(new State(null, new BitSet(), new BitSet(), 0, 0, 0));
    } else {
      while (beamSizes[place] == 0) {
        place++;
      }
      requireNonNull(beams.remove(place)).forEach(candidate -> states.add(build(candidate)));
    }
    int[] reached = reach(forest.vertex(place), budget);
    for (State state : states) {
      Placed complete = extend(state, reached, budget);
      if (complete != null) {
        int[] schedule = new int[length];
        for (Placed ball = complete; ball != null; ball = ball.before()) {
          schedule[ball.radius()] = ball.center();
        }
        return schedule;
      }
    }
    Arrays.stream(reached).forEach(at -> joinsAt[at] = length);
    place++;
    return null;
  }

  /** Finds the heaviest ball of each radius, and returns the weight of each center's largest. */
  private long[] weighBalls(long[] weights, Budget budget) {
    long[] largest = new long[weights.length];
    for (Ball ball : balls) {
      long weight = 0;
      for (int radius = 0, i = 0; radius < length; radius++) {
        for (int end = ball.within(radius); i < end; i++) {
          weight += weights[ball.vertex(i)];
        }
        heaviest[radius] = Math.max(heaviest[radius], weight);
      }
      largest[ball.center()] = weight;
      budget.spend(3L * length + ball.within(length - 1));
    }
    return largest;
  }

  /** Large components tend to come first. A root is the heaviest center, or else far out. */
  private int[] roots(long[] largest, Rng rng, Budget budget) {
    boolean central = rng.nextInt(2) == 0;
    ArrivalTimes arrivals = new ArrivalTimes(graph);
    long[] entries = new long[graph.componentCount()];
    for (int component = 0; component < entries.length; component++) {
      int first = graph.componentStart(component);
      int size = graph.componentStart(component + 1) - first;
      int root = first + rng.nextInt(size);
      arrivals.light(root, 0, budget);
      for (int v = first; v < first + size; v++) {
        root =
            (central ? largest[v] > largest[root] : arrivals.time(v) > arrivals.time(root))
                ? v
                : root;
      }
      entries[component] = -(long) (size + rng.nextInt(size)) << 32 | root;
    }
    return Arrays.stream(entries).sorted().mapToInt(entry -> (int) entry).toArray();
  }

  /** Lists the places in the vertex's balls as the radius grows and the center climbs. */
  private int[] reach(int vertex, Budget budget) {
    IntStream.Builder reached = IntStream.builder();
    int count = 0;
    long work = 0;
    for (int radius = 0, center = vertex; radius < length; radius++) {
      long start = forest.depth(center);
      while (forest.parent(center) != center
          && forest.depth(vertex) - forest.depth(forest.parent(center)) <= graph.reach(radius)) {
        center = forest.parent(center);
      }
      Ball ball = balls.get(center);
      int from = ball.within(radius - 1 - graph.radiusFor(start - forest.depth(center)));
      for (int i = from, end = ball.within(radius); i < end; i++) {
        int at = placeOf[ball.vertex(i)];
        if (at >= place && joinsAt[at] == length) {
          joinsAt[at] = radius;
          reached.add(at);
          count++;
        }
      }
      work += 30 + 4L * (ball.within(radius) - from);
      centers[radius] = center;
      reachedWithin[radius] = count;
    }
    budget.spend(work);
    return reached.build().toArray();
  }

  /** Offers each unused radius to the beam of the vertex that it leaves next. */
  private @Nullable Placed extend(State state, int[] reached, Budget budget) {
    long gain = 0;
    long hash = state.hash();
    long work = 60L + weightAt.length / 64;
    int next = place;
    int i = 0;
    for (int radius = state.used().nextClearBit(0);
        radius < length;
        radius = state.used().nextClearBit(radius + 1)) {
      for (; i < reachedWithin[radius]; i++) {
        if (!state.burned().get(reached[i])) {
          gain += weightAt[reached[i]];
          hash += hashAt[reached[i]];
        }
      }
      long loss = state.loss() + heaviest[radius] - gain;
      work += 6;
      if (loss > slack) {
        continue;
      }
      while (joinsAt[next] <= radius) {
        next = state.burned().nextClearBit(next + 1);
      }
      if (next == weightAt.length) {
        return new Placed(state.last(), centers[radius], radius);
      }
      long score = loss + ballCharge * state.balls();
      if (beamSizes[next] < width || score < worstScores[next]) {
        TreeSet<Candidate> beam = beams.computeIfAbsent(next, unused -> new TreeSet<>());
        beam.add(
            new Candidate(
                score,
                hash + radiusHashes[radius],
                loss,
                state,
                centers[radius],
                radius,
                reached,
                i));
        if (beam.size() > width) {
          beam.pollLast();
        }
        beamSizes[next] = beam.size();
        worstScores[next] = beam.last().score();
        work += 80;
      }
    }
    budget.spend(work + 4L * i);
    return null;
  }

  private static State build(Candidate candidate) {
    State from = candidate.from();
    BitSet burned = (BitSet) from.burned().clone();
    for (int i = 0; i < candidate.count(); i++) {
      burned.set(candidate.reached()[i]);
    }
    BitSet used = (BitSet) from.used().clone();
    used.set(candidate.radius());
    Placed last = new Placed(from.last(), candidate.center(), candidate.radius());
    return new State(last, burned, used, from.balls() + 1, candidate.loss(), candidate.hash());
  }
}
