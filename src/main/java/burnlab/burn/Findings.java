package burnlab.burn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm has found so far, so that a stopped run keeps it. One thread writes; any thread
 * may read {@link #length} and {@link #lowerBound} to show progress.
 */
public final class Findings {
  private final List<Guess> guesses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable List<Center> centers;
  private @Nullable Reduction reduction;
  private volatile int length;
  private volatile Certificate certificate = Certificate.trivial();
  private volatile String activity = "";

  /** Keeps these balls, of distinct radii and covering the graph, if they beat the best so far. */
  public void offer(List<Center> covering) {
    int needed = 1 + covering.stream().mapToInt(Center::radius).max().orElseThrow();
    if (centers == null || needed < length) {
      centers = List.copyOf(covering);
      length = needed;
    }
  }

  /** Keeps this certificate if it beats the best so far. */
  public void prove(Certificate proof) {
    if (proof.lowerBound() > certificate.lowerBound()) {
      certificate = proof;
    }
  }

  /** Records what a reduction found. */
  public void conclude(Reduction found) {
    reduction = found;
  }

  @Nullable Reduction reduction() {
    return reduction;
  }

  public void tried(Guess guess) {
    guesses.add(guess);
  }

  /** Adds a sentence for the user to the result. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Says in a few words what is being done now, such as "trying g = 12". */
  public void announce(String words) {
    activity = words;
  }

  public @Nullable List<Center> centers() {
    return centers;
  }

  /** The best schedule's length, or 0 while there is none. */
  public int length() {
    return length;
  }

  public int lowerBound() {
    return certificate.lowerBound();
  }

  public Certificate certificate() {
    return certificate;
  }

  public List<Guess> guesses() {
    return List.copyOf(guesses);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public String activity() {
    return activity;
  }
}
