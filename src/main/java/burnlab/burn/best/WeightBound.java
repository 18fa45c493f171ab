package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lower bounds where a search is hopeless: weights on a spread-out sample of vertices, such that
 * the heaviest balls together weigh less than the total. Multiplicative updates tune the weights
 * against a pool of balls; an exact weighing of every ball gives the bound and refills the pool.
 * The sample doubles whenever the bound stalls.
 */
final class WeightBound implements Strategy {
  private static final double FIRST_STEP = 0.01;
  private static final int UPDATES = 40;
  private static final int PATIENCE = 30;
  private static final int TOTAL = 1 << 24;

  private final RenumberedGraph network;
  private final Bounds bounds;
  private final BallSearch search;
  private final FarthestPoints points;
  private final Witnesses sample;
  private final int[] witnessAt;
  private final int[] load;
  private final BallPool pool = new BallPool();
  private double[] weights = new double[0];
  private int rounds;
  private int stalled = PATIENCE;
  private int bestBound;

  WeightBound(RenumberedGraph network, Bounds bounds) {
    this.network = network;
    this.bounds = bounds;
    search = new BallSearch(network);
    points = new FarthestPoints(network);
    sample = new Witnesses(search, bounds.lengthToFind() - 1, network.size(), room(network.size()));
    witnessAt = new int[network.size()];
    load = new int[network.size()];
    Arrays.fill(witnessAt, -1);
  }

  /** How many ints the sample's balls may take. */
  private static long room(long vertices) {
    return (8L << 20) + Math.min(32 * vertices, (32L << 20) + 2 * vertices);
  }

  /** The greatest length, up to {@code radii}, whose heaviest balls weigh less than the total. */
  static int tooShort(long[] heaviest, int radii, long total) {
    long sum = 0;
    long most = 0;
    for (int radius = 0; radius < radii; radius++) {
      most = Math.max(most, heaviest[radius]);
      sum += most;
      if (sum >= total) {
        return radius;
      }
    }
    return radii;
  }

  @Override
  public int share() {
    return stalled >= 4 * PATIENCE && sample.full() ? 0 : 3;
  }

  @Override
  public String activity() {
    return "weighing vertices for a lower bound";
  }

  @Override
  public void step(Budget budget) {
    if (stalled >= PATIENCE && !sample.full()) {
      enlargeSample(budget);
    }
    int bound = weighEveryBall(budget);
    stalled = bound > bestBound ? 0 : stalled + 1;
    bestBound = Math.max(bestBound, bound);

    tune(Math.min(sample.radius() + 1, bestBound), budget);
  }

  private void enlargeSample(Budget budget) {
    int known = sample.size();
    int farApart = 1;
    sample.narrow(known == 0 ? bounds.lengthToFind() - 1 : bestBound + bestBound / 10 + 1);
    int wanted = Math.max(2 * known, 2 * bounds.upper());
    for (int taken = known; taken < wanted && !sample.full(); taken++) {
      // The last vertex lies on the rim, where a traversal should start.
      int vertex = taken == 0 ? load.length - 1 : points.farthest(budget);
      if (points.distance(vertex) == 0) {
        sample.close();
      } else {
        // No ball of a schedule of length `taken` holds two of the taken + 1 witnesses.
        if (taken > 0 && points.distance(vertex) > 2 * network.reach(taken - 1)) {
          farApart = taken + 1;
        }
        points.take(vertex, budget);
        witnessAt[vertex] = sample.size();
        sample.add(vertex, budget);
      }
    }
    bounds.prove(farApart, Arrays.copyOf(sample.vertices(), farApart));
    weights = Arrays.copyOf(weights, sample.size());
    for (int witness = 0; witness < weights.length; witness++) {
      weights[witness] += 0.3 / weights.length;
    }
    normalise();
    for (Center ball : pool.drain()) {
      search.search(ball.vertex(), ball.radius(), budget);
      pool.add(search, witnessAt, weights.length);
    }
    rounds = 0;
    stalled = 0;
  }

  /** Proves the bound that the rounded weights give, and returns it. */
  private int weighEveryBall(Budget budget) {
    long[] whole = Arrays.stream(weights).mapToLong(weight -> (long) (weight * TOTAL)).toArray();
    long total = Arrays.stream(whole).sum();
    List<Ball> balls = sample.balls();
    int outer =
        Math.min(sample.radius(), balls.stream().mapToInt(Ball::outerRadius).max().orElseThrow());
    long[] heaviest = new long[sample.radius() + 1];
    Arrays.fill(load, 0);
    budget.spend(load.length / 8 + heaviest.length);
    long sum = 0;
    int center = 0;
    for (int radius = 0, pooled = -1; radius <= outer && sum < total + total / 8; radius++) {
      center = addRings(radius, whole, center, budget);
      heaviest[radius] = load[center];
      sum += load[center];
      if (center != pooled || radius % 4 == 0) {
        search.search(center, radius + radius / 8 + 3, budget);
        pool.add(search, witnessAt, whole.length);
        pooled = center;
      }
    }
    int bound = 1 + tooShort(heaviest, heaviest.length, total);
    if (bound > bounds.lower()) {
      long[] claimed = Arrays.copyOf(heaviest, bound - 1);
      for (int radius = 1; radius < claimed.length; radius++) {
        claimed[radius] = Math.max(claimed[radius], claimed[radius - 1]);
      }
      long[] small = SmallWeights.of(whole, claimed);
      int[] weighted = IntStream.range(0, small.length).filter(i -> small[i] > 0).toArray();
      bounds.prove(
          bound,
          Arrays.stream(weighted).map(i -> balls.get(i).center()).toArray(),
          Arrays.stream(weighted).mapToLong(i -> small[i]).toArray());
    }
    return bound;
  }

  /** Grows every vertex's ball to this radius, and returns the center of the heaviest. */
  private int addRings(int radius, long[] whole, int heaviestSoFar, Budget budget) {
    int center = heaviestSoFar;
    int most = load[center];
    for (int witness = 0; witness < whole.length; witness++) {
      Ball ball = sample.balls().get(witness);
      int from = ball.within(radius - 1);
      int to = whole[witness] == 0 ? from : ball.within(radius);
      int weight = (int) whole[witness];
      for (int i = from; i < to; i++) {
        int vertex = ball.vertex(i);
        load[vertex] += weight;
        if (load[vertex] > most) {
          most = load[vertex];
          center = vertex;
        }
      }
      budget.spend(4L + to - from);
    }
    return center;
  }

  private void tune(int length, Budget budget) {
    double step = FIRST_STEP / (1 + rounds++ / 40.0);
    for (int update = 0; update < Math.min(UPDATES, 2 + rounds / 2); update++) {
      int[] coverage = pool.coverage(weights, length, budget);
      for (int witness = 0; witness < weights.length; witness++) {
        double change = step * (1 - coverage[witness]);
        weights[witness] *= change > 0 ? 1 + change : 1 / (1 - change);
      }
      normalise();
    }
    pool.forgetIdle();
  }

  private void normalise() {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int witness = 0; witness < weights.length; witness++) {
      weights[witness] = Math.max(weights[witness] / sum, 0.5 / TOTAL);
    }
  }
}
