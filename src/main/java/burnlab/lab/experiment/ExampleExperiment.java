package burnlab.lab.experiment;

import burnlab.burn.Params;
import burnlab.generator.Generator;
import burnlab.generator.GeneratorCatalogue;
import burnlab.generator.Recipe;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.graph.GeneratedGraphs;
import burnlab.lab.request.Caps;
import burnlab.lab.work.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The ready-made experiment: the paper's algorithms against {@code best} on generated graphs. */
public final class ExampleExperiment {
  private static final List<String> ALGORITHMS =
      List.of("best", "three-approx", "thresholds", "two-class", "uniform-radius", "alpha-approx");

  private record Family(String generator, Map<String, String> params) {}

  private static final List<Family> GRAPHS =
      List.of(
          new Family("random-tree", Map.of("n", "200")),
          new Family("path", Map.of("n", "100")),
          new Family("grid", Map.of("rows", "12", "columns", "12")),
          new Family("spider", Map.of("legs", "4", "legLength", "10")),
          new Family("preferential-attachment", Map.of("n", "500")),
          new Family("geometric", Map.of("n", "300", "radius", "0.1")));

  private ExampleExperiment() {}

  /** Adds the graphs, unless the lab has them, and returns the request that runs on them. */
  public static ExperimentRequest prepare(Job job, GeneratedGraphs generated, Caps caps) {
    List<String> graphIds = new ArrayList<>();
    for (Family family : GRAPHS) {
      Generator generator = GeneratorCatalogue.byId(family.generator());
      Params params = Params.parse(generator.parameters(), family.params());
      graphIds.add(generated.generate(job, new Recipe(generator, params, 1)).graph().id());
    }
    Duration limit = caps.allowed(Duration.ofSeconds(10));
    return new ExperimentRequest(
        "The paper’s algorithms against the optimum",
        "Algorithms 1 to 5 promise schedules at most about 2.25 to 3 times as long as the shortest. How close do they come on six kinds of graph?",
        "example",
        graphIds,
        List.of(),
        ALGORITHMS.stream().map(id -> Settings.of(id, Map.of())).toList(),
        "1",
        "10",
        String.valueOf(limit.toMillis() / 1000.0));
  }
}
