package burnlab.burn;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run found. The schedule is in ignition order and has been verified. */
public record Result(
    String algorithm,
    Params params,
    long seed,
    String version,
    int @Nullable [] schedule,
    List<Center> centers,
    Certificate certificate,
    List<Guess> guesses,
    List<String> notes,
    Stopped stopped,
    double seconds,
    long work,
    @Nullable Double guarantee,
    @Nullable Reduction reduction) {

  public Problem problem() {
    return reduction == null ? Problem.BURNING : Problem.DOMINATION;
  }

  /** The schedule, or a reduction's dominating set; null if none was found. */
  public int @Nullable [] solution() {
    return reduction == null ? schedule : reduction.dominatingSet();
  }

  public @Nullable Integer length() {
    return schedule == null ? null : schedule.length;
  }

  public int lowerBound() {
    return certificate.lowerBound();
  }

  public boolean optimal() {
    return schedule != null && schedule.length == lowerBound();
  }

  public Result withCertificate(Certificate other) {
    return with(other, seconds, reduction);
  }

  public Result withSeconds(double other) {
    return with(certificate, other, reduction);
  }

  public Result withReduction(Reduction other) {
    return with(certificate, seconds, other);
  }

  private Result with(Certificate proof, double time, @Nullable Reduction found) {
    return new Result(
        algorithm, params, seed, version, schedule, centers, proof, guesses, notes, stopped, time,
        work, guarantee, found);
  }
}
