package burnlab.lab.graph;

import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A family of graphs that people can generate, with the parameters that pick one. */
public final class Generator {
  private static final String MIN_LENGTH = "minLength";
  private static final String MAX_LENGTH = "maxLength";
  private static final List<Parameter> LENGTHS =
      List.of(
          Parameter.decimal(
              MIN_LENGTH, "0", "1000000", "For random edge lengths, the shortest. Optional."),
          Parameter.decimal(
              MAX_LENGTH, "0", "1000000", "For random edge lengths, the longest. Optional."));

  /** What is known of a graph before it is built. Random models give the expected edges. */
  record Plan(String name, long vertices, double edges) {}

  private final String id;
  private final String title;
  private final String summary;
  private final boolean randomized;
  private final List<Parameter> parameters;
  private final Function<Params, Plan> planner;
  private final BiFunction<Params, Long, Graph> builder;

  Generator(
      String id,
      String title,
      String summary,
      boolean randomized,
      List<Parameter> shape,
      Function<Params, Plan> planner,
      BiFunction<Params, Long, Graph> builder) {
    this.id = id;
    this.title = title;
    this.summary = summary;
    this.randomized = randomized;
    this.parameters = Stream.concat(shape.stream(), LENGTHS.stream()).toList();
    this.planner = planner;
    this.builder = builder;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  /** The family's own parameters, then the optional minLength and maxLength. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether the seed decides which edges there are. */
  public boolean randomized() {
    return randomized;
  }

  /** Whether the seed decides the edges or, with these parameters, their lengths. */
  public boolean randomized(Params params) {
    return randomized || hasLengths(params);
  }

  /** A name for the graph, such as "Grid 10 × 10". */
  public String describe(Params params) {
    String name = planner.apply(params).name();
    return hasLengths(params)
        ? name + ", lengths " + params.text(MIN_LENGTH) + " to " + params.text(MAX_LENGTH)
        : name;
  }

  /**
   * Builds the graph.
   *
   * @throws IllegalArgumentException with a message for the user, if the parameters do not go
   *     together or the graph would pass a limit
   */
  public Graph generate(Params params, long seed, long maxVertices, long maxEdges) {
    boolean withLengths = hasLengths(params);
    Plan plan = planner.apply(params);
    checkSize(plan, maxVertices, maxEdges);
    Graph graph = builder.apply(params, seed);
    // Chance may give more edges than expected.
    checkSize(new Plan(plan.name(), graph.vertexCount(), graph.edgeCount()), maxVertices, maxEdges);
    return withLengths
        ? Generators.withRandomLengths(
            graph, params.decimal(MIN_LENGTH), params.decimal(MAX_LENGTH), seed)
        : graph;
  }

  private static boolean hasLengths(Params params) {
    if (params.has(MIN_LENGTH) != params.has(MAX_LENGTH)) {
      throw new IllegalArgumentException(
          "For random lengths give both " + MIN_LENGTH + " and " + MAX_LENGTH + ".");
    }
    return params.has(MIN_LENGTH);
  }

  private void checkSize(Plan plan, long maxVertices, long maxEdges) {
    // Arcs and their ends are indexed by int, whatever the instance allows.
    long vertexLimit = Math.min(maxVertices, 500_000_000);
    long edgeLimit = Math.min(maxEdges, 500_000_000);
    if (plan.vertices() > vertexLimit || plan.edges() > edgeLimit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "This graph would have %,d vertices and %s%,.0f edges. The limit is %,d vertices and"
                  + " %,d edges.",
              plan.vertices(),
              randomized ? "about " : "",
              plan.edges(),
              vertexLimit,
              edgeLimit));
    }
  }
}
