package burnlab.burn.result;

import burnlab.burn.Algorithm;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Result;
import burnlab.burn.problem.ResultFields;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule and a lower bound for a run to start from. Its JSON is a result with those fields
 * alone. The run's own result repeats it as {@link #FIELD}, so that a replay needs nothing else.
 */
public record WarmStart(int @Nullable [] schedule, Certificate certificate) {
  public static final String FIELD = "start";
  public static final WarmStart NONE = new WarmStart(null, Certificate.trivial());

  public static boolean suits(Algorithm algorithm) {
    return Objectives.of(algorithm.problem()).resumes(algorithm);
  }

  /** Throws an {@link IllegalArgumentException} unless it {@link #suits} the algorithm. */
  public static void requireSuitable(Algorithm algorithm) {
    if (!suits(algorithm)) {
      throw new IllegalArgumentException(
          "Only best can start from an earlier result, and this is " + algorithm.id() + ".");
    }
  }

  /**
   * Takes a result's schedule, which is verified, and its certificate, which is left to check.
   *
   * @throws IllegalArgumentException if the result is malformed or its schedule falls short
   */
  public static WarmStart read(Graph graph, JsonNode json) {
    Result result = ResultJson.read(graph, json);
    int[] schedule = result.schedule();
    int[] unburned = schedule == null ? new int[0] : ScheduleVerifier.unburned(graph, schedule);
    if (unburned.length > 0) {
      throw new IllegalArgumentException(
          "The schedule to start from leaves " + graph.label(unburned[0]) + " unburned.");
    }
    return new WarmStart(schedule, result.certificate());
  }

  public ObjectNode write(Graph graph) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("schedule", schedule == null ? null : ResultFields.labels(graph, schedule));
    ResultJson.putBound(graph, certificate, json);
    return json;
  }

  public WarmStart with(Certificate other) {
    return new WarmStart(schedule, other);
  }

  /** The shorter schedule and the higher bound of the two. */
  public WarmStart bestWith(WarmStart other) {
    return new WarmStart(
        other.length() < length() ? other.schedule : schedule,
        other.certificate.lowerBound() > certificate.lowerBound()
            ? other.certificate
            : certificate);
  }

  /** Whether a run from here can have ended with this result, which is never worse. */
  boolean precedes(Result result) {
    return new WarmStart(result.schedule(), certificate).length() <= length()
        && result.lowerBound() >= certificate.lowerBound();
  }

  /** Call before the run begins. {@code how} begins the note that says so, as "Continued" does. */
  public void offerTo(Findings findings, String how) {
    String upper = schedule == null ? "" : " ≤ " + schedule.length;
    findings.note(how + " from " + certificate.lowerBound() + " ≤ b" + upper + ".");
    if (schedule != null) {
      findings.offer(
          IntStream.range(0, schedule.length)
              .mapToObj(step -> new Center(schedule[step], schedule.length - 1 - step))
              .toList());
    }
    findings.prove(certificate);
  }

  private int length() {
    return schedule == null ? Integer.MAX_VALUE : schedule.length;
  }
}
