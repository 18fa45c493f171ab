package burnlab.generator;

import burnlab.burn.Budget;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A family of graphs that people can generate, with the parameters that pick one. */
public final class Generator {
  // Low estimates, so that nothing that might fit is refused. Near the limit, memory can still run
  // out, which the request is then told.
  private static final int BYTES_PER_VERTEX = 16;
  private static final int BYTES_PER_EDGE = 22;
  private static final int BYTES_PER_LENGTH = 44;

  private static final String MIN_LENGTH = "minLength";
  private static final String MAX_LENGTH = "maxLength";
  private static final List<Parameter> LENGTHS =
      List.of(
          Parameter.decimal(
              MIN_LENGTH, "0", "1000000", "For random edge lengths, the shortest. Optional."),
          Parameter.decimal(
              MAX_LENGTH, "0", "1000000", "For random edge lengths, the longest. Optional."));

  /**
   * What is known of a graph before it is built. Random models give the expected edges. The counts
   * are doubles so that no product overflows.
   */
  record Plan(String name, double vertices, double edges) {
    Plan(String name, long vertices, long edges) {
      this(name, (double) vertices, (double) edges);
    }

    Plan(String name, long vertices, double edges) {
      this(name, (double) vertices, edges);
    }
  }

  /** For a family whose time is not about linear in the size of its graphs. */
  @FunctionalInterface
  interface Builder {
    Graph build(Params params, long seed, Budget budget);
  }

  private final String id;
  private final String title;
  private final String summary;
  private final boolean randomized;
  private final List<Parameter> parameters;
  private final Function<Params, Plan> planner;
  private final Builder builder;
  private int extraBytesPerEdge;
  private @Nullable ListParameter list;

  Generator(
      String id,
      String title,
      String summary,
      boolean randomized,
      List<Parameter> shape,
      Function<Params, Plan> planner,
      BiFunction<Params, Long, Graph> builder) {
    this(
        id,
        title,
        summary,
        randomized,
        shape,
        planner,
        (params, seed, budget) -> builder.apply(params, seed));
  }

  Generator(
      String id,
      String title,
      String summary,
      boolean randomized,
      List<Parameter> shape,
      Function<Params, Plan> planner,
      Builder builder) {
    this.id = id;
    this.title = title;
    this.summary = summary;
    this.randomized = randomized;
    this.parameters = Stream.concat(shape.stream(), LENGTHS.stream()).toList();
    this.planner = planner;
    this.builder = builder;
  }

  /** Adds the list parameter, while the catalogue is being built. */
  Generator with(ListParameter listParameter) {
    list = listParameter;
    return this;
  }

  /** Declares heap that is taken beside the graph's own, while the catalogue is being built. */
  Generator needing(int bytesPerEdge) {
    extraBytesPerEdge = bytesPerEdge;
    return this;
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

  /** The parameter whose one value is a list, if the family has one. */
  public @Nullable ListParameter listParameter() {
    return list;
  }

  /** The names of all parameters, in the order in which they are shown. */
  public List<String> parameterNames() {
    List<String> names = new ArrayList<>(parameters.stream().map(Parameter::name).toList());
    if (list != null) {
      names.add(names.size() - LENGTHS.size(), list.name());
    }
    return names;
  }

  /** Checks one value for each given parameter, and fills in the defaults. */
  public Params parse(Map<String, String> given) {
    Map<String, String> scalars = new LinkedHashMap<>(given);
    String items = list == null ? null : scalars.remove(list.name());
    Map<String, Object> values = new LinkedHashMap<>(Params.parse(parameters, scalars).asMap());
    if (list != null) {
      String text = items == null || items.isBlank() ? list.initial() : items;
      if (!text.isBlank()) {
        values.put(list.name(), list.parse(text));
      }
    }
    return Params.recorded(values);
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
   * Checks that the parameters go together and that the graph is within the limits.
   *
   * @return its vertices plus its expected edges
   */
  public double check(Params params, long maxVertices, long maxEdges) {
    hasLengths(params);
    Plan plan = planner.apply(params);
    checkSize(plan, maxVertices, maxEdges);
    return plan.vertices() + plan.edges();
  }

  /** About the most heap in use while the graph is built. */
  public long bytesNeeded(Params params) {
    Plan plan = planner.apply(params);
    int perEdge =
        BYTES_PER_EDGE + Math.max(extraBytesPerEdge, hasLengths(params) ? BYTES_PER_LENGTH : 0);
    return (long) (BYTES_PER_VERTEX * plan.vertices() + perEdge * plan.edges());
  }

  /**
   * Builds the graph.
   *
   * @throws IllegalArgumentException with a message for the user, if the parameters do not go
   *     together or the graph would pass a limit
   */
  public Graph generate(Params params, long seed, long maxVertices, long maxEdges, Budget budget) {
    check(params, maxVertices, maxEdges);
    Graph graph = builder.build(params, seed, budget);
    // Chance may give more edges than expected.
    checkSize(new Plan(id, graph.vertexCount(), graph.edgeCount()), maxVertices, maxEdges);
    return hasLengths(params)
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
              "This graph would have %,.0f vertices and %s%,.0f edges. The limit is %,d vertices and"
                  + " %,d edges.",
              plan.vertices(),
              randomized ? "about " : "",
              plan.edges(),
              vertexLimit,
              edgeLimit));
    }
  }
}
