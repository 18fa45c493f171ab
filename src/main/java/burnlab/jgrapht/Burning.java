package burnlab.jgrapht;

import burnlab.burn.Result;
import burnlab.graph.Graph;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A verified schedule and a checked lower bound, in the caller's own vertices.
 *
 * @param <V> the type of the vertices
 */
public final class Burning<V> {
  private final List<V> vertices;
  private final Graph graph;
  private final Result result;

  Burning(List<V> vertices, Graph graph, Result result) {
    this.vertices = vertices;
    this.graph = graph;
    this.result = result;
  }

  /** The sources in the order they are lit; empty if none was found in time. */
  public List<V> schedule() {
    int[] schedule = result.schedule();
    return schedule == null ? List.of() : own(schedule);
  }

  /** The schedule's length, which the burning number does not exceed. */
  public OptionalInt upperBound() {
    Integer length = result.length();
    return length == null ? OptionalInt.empty() : OptionalInt.of(length);
  }

  /** The burning number is at least this. */
  public int lowerBound() {
    return result.lowerBound();
  }

  /** Whether the bounds meet, at the burning number. */
  public boolean optimal() {
    return result.optimal();
  }

  /** Vertices that no schedule shorter than the lower bound burns all of. */
  public List<V> witnesses() {
    return own(result.certificate().vertices());
  }

  /** The whole record of the run. Its vertex i is the i-th of the caller's vertex set. */
  public Result result() {
    return result;
  }

  /** The graph as it was solved, which {@link burnlab.burn.result.ResultJson} needs. */
  public Graph graph() {
    return graph;
  }

  private List<V> own(int[] numbers) {
    return IntStream.of(numbers).mapToObj(vertices::get).toList();
  }
}
