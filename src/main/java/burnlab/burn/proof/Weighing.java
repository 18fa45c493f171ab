package burnlab.burn.proof;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tries to refute one case by weights: if the balls' capacity is below the weight of the open
 * witnesses, some witness stays unburned. That holds for any weights, so how they are guessed, here
 * in floating point, cannot make a refutation wrong.
 */
final class Weighing {
  private static final int SHORTLIST = 48;

  /** With too few options, a group's balls crowd into one region and the weights never settle. */
  private static final int RIVALS_FOR_A_BALL = 4;

  private static final int QUICK_ROUNDS = 7;
  private static final double SCALE = 1e9;

  private final Case subject;
  private final Balance balance;
  private final Budget budget;
  private final int[] open;
  private final double[] guess;
  private final double[] drift;
  private final long[] weights;
  private final int[] timesHeld;
  private final int[][] votes;
  private final long[] capacities;
  private int ballots;
  private int total;

  Weighing(Case subject, Balance balance, Budget budget) {
    this.subject = subject;
    this.balance = balance;
    this.budget = budget;
    int witnesses = subject.hint.length;
    open = subject.open.stream().toArray();
    double mean = Arrays.stream(open).mapToLong(w -> subject.hint[w]).average().orElseThrow();
    guess = Arrays.stream(open).mapToDouble(w -> subject.hint[w] + mean / 100).toArray();
    drift = new double[open.length];
    weights = new long[witnesses];
    timesHeld = new int[witnesses];
    votes = new int[subject.groups.size()][witnesses];
    capacities = new long[votes.length];
  }

  /** Also narrows the case to the options that a cover could use. */
  boolean refutes(int passes) {
    long tightest = Long.MAX_VALUE;
    loadGuess();
    for (int pass = 0; pass < passes; pass++) {
      List<Ranking> rankings = rank(subject.groups);
      long slack = slack(rankings);
      if (slack < 0) {
        return true;
      }
      if (slack < tightest) {
        tightest = slack;

        subject.hint = weights.clone();
      }
      List<Group> shortlists = new ArrayList<>();
      for (int index = 0; index < votes.length; index++) {
        Ranking ranking = rankings.get(index);
        int balls = subject.groups.get(index).balls();
        subject.groups.set(index, new Group(balls, ranking.affordable(slack)));
        shortlists.add(new Group(balls, ranking.heaviest(SHORTLIST + RIVALS_FOR_A_BALL * balls)));
        capacities[index] = ranking.capacity() / balls;
      }
      double rate = 0.15 / (1 + 4.0 * pass / passes);
      learn(rankings, pass + 1, rate);
      for (int round = 0; round < QUICK_ROUNDS && pass + 1 < passes; round++) {
        rankings = rank(shortlists);
        if (slack(rankings) < 0) {
          break;
        }
        learn(rankings, pass + 1, rate);
      }
    }
    return false;
  }

  /** How much it promises to ask whether this group holds this witness; never negative. */
  double promise(int group, int witness) {
    double yes = Math.min(1.0, (double) votes[group][witness] / ballots);
    return (0.0001 + yes - yes * yes)
        * capacities[group]
        * Math.sqrt((double) subject.hint[witness]);
  }

  private List<Ranking> rank(List<Group> groups) {
    List<Ranking> rankings = new ArrayList<>();
    for (Group group : groups) {
      budget.spend(weights.length + group.options().size() * (4L + weights.length / 64));
      rankings.add(new Ranking(group.options(), group.balls(), balance));
    }
    return rankings;
  }

  private long slack(List<Ranking> rankings) {
    long capacity = 0;
    for (Ranking ranking : rankings) {
      capacity += ranking.capacity();
    }
    return capacity - total;
  }

  /** Shifts weight towards the witnesses that the favourite balls keep missing. */
  private void learn(List<Ranking> rankings, int vote, double rate) {
    Arrays.fill(timesHeld, 0);
    ballots += vote;
    for (int index = 0; index < votes.length; index++) {
      int[] tally = votes[index];
      for (Holding favourite : rankings.get(index).favourites()) {
        for (int octet : favourite.octets) {
          for (int members = octet & 255; members != 0; members &= members - 1) {
            int witness = (octet >> 8) * 8 + Integer.numberOfTrailingZeros(members);
            timesHeld[witness]++;
            tally[witness] += vote;
          }
        }
      }
    }
    for (int i = 0; i < open.length; i++) {
      drift[i] += (1 - timesHeld[open[i]] - drift[i]) / 10;
      double push = Math.max(-0.5, rate * drift[i]);
      guess[i] *= 1 + push + push * push / 2;
    }
    loadGuess();
  }

  private void loadGuess() {
    double sum = 0;
    for (double part : guess) {
      sum += part;
    }
    double stretch = SCALE / sum;
    for (int i = 0; i < open.length; i++) {
      guess[i] = 1 + guess[i] * stretch;
      weights[open[i]] = (long) guess[i];
    }
    total = balance.set(weights);
  }
}
