package burnlab.lab.experiment.submission;

import burnlab.burn.Burner;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Graph;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.graph.GraphNames;
import burnlab.lab.graph.Graphs;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.run.SubmittedSchedule;
import burnlab.store.Store;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.ExperimentRuns;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the lines of a file of schedules one by one, against an experiment's graphs. */
final class SubmissionCheck {
  private static final int UNBURNED_NAMED = 5;

  /** More digits than this are no seed or time, and would be slow to parse. */
  private static final int MAX_NUMBER_LENGTH = 40;

  /** As R, pandas and spreadsheets write an empty cell. */
  private static final Pattern MISSING = Pattern.compile("(?i)|NA|N/A|NaN|null|None|-");

  /** Not "1,234", whose comma may group thousands. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?![1-9]\\d{0,2},\\d{3}$)\\d+,\\d+([eE].*)?");

  /** A schedule that burns its graph. A seed or time that was not reported is 0. */
  record Verified(StoredGraph graph, Setting setting, int[] schedule, long seed, double seconds) {}

  private final Graphs loader;
  private final String defaultName;
  private final Map<String, StoredGraph> graphs;
  private final Map<String, Set<String>> idsByName = new HashMap<>();
  private final Map<String, Set<String>> idsByPlainName = new HashMap<>();
  private final Set<ExperimentRuns.Key> taken;
  private final Set<Map<String, String>> algorithms = new HashSet<>();

  SubmissionCheck(Store store, Graphs loader, StoredExperiment experiment, String defaultName) {
    this.loader = loader;
    this.defaultName = defaultName;
    graphs = store.graphs().byId(experiment.design().graphIds());
    GraphNames.distinct(graphs.values()).forEach((id, name) -> index(idsByName, name, id));
    for (StoredGraph graph : graphs.values()) {
      index(idsByName, graph.name(), graph.id());
      index(idsByPlainName, GraphNames.withoutExtension(graph.name()), graph.id());
    }
    taken = new HashSet<>(store.runsOf(experiment.id()).keysOf(Burner.SUBMITTED));
    taken.forEach(run -> algorithms.add(run.params()));
  }

  private static void index(Map<String, Set<String>> ids, String name, String id) {
    ids.computeIfAbsent(name, it -> new TreeSet<>()).add(id);
  }

  Verified check(JsonNode line) {
    StoredGraph stored = graph(text(line, "graph"));
    Setting setting = setting(text(line, "algorithm"));
    Long seed = seed(line);
    double seconds = seconds(line);
    Graph graph = loader.load(stored);
    SubmittedSchedule schedule = schedule(graph, line.path("schedule"));
    if (!schedule.valid()) {
      throw Refusal.badInput(
          schedule.verdict(graph)
              + (" Unburned in " + stored.name() + ": ")
              + String.join(", ", schedule.firstUnburned(graph, UNBURNED_NAMED))
              + (schedule.unburned().length > UNBURNED_NAMED ? " and more." : "."));
    }
    if (seed != null && !taken.add(new ExperimentRuns.Key(stored.id(), setting.params(), seed))) {
      throw Refusal.badInput(
          Settings.name(setting)
              + (" already has a schedule for " + stored.name() + " with the seed " + seed)
              + ", in this file or an earlier one.");
    }
    return new Verified(stored, setting, schedule.vertices(), seed == null ? 0 : seed, seconds);
  }

  /** By id, by name, or by the name of a file with another folder or extension. */
  private StoredGraph graph(String named) {
    if (named.isEmpty()) {
      throw Refusal.badInput(
          "\"graph\" is missing. Give a graph's id, or its name in the experiment.");
    }
    String plain = GraphNames.withoutExtension(named.replaceFirst(".*[/\\\\]", ""));
    Set<String> ids =
        graphs.containsKey(named)
            ? Set.of(named)
            : idsByName.getOrDefault(named, idsByPlainName.getOrDefault(plain, Set.of()));
    if (ids.size() > 1) {
      throw Refusal.badInput(
          ("Several of the experiment's graphs are named \"" + named + "\". Give an id, such as ")
              + (ids.iterator().next() + "; the table's CSV lists them."));
    }
    return ids.stream()
        .map(graphs::get)
        .findAny()
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "The experiment has no graph with the id or name \""
                        + UserText.nameFrom(named)
                        + "\"."));
  }

  private Setting setting(String named) {
    Setting setting = Settings.submitted(named.isEmpty() ? defaultName : named);
    String name = Settings.name(setting);
    if (Catalogue.find(name).isPresent()) {
      throw Refusal.badInput(
          "\""
              + name
              + "\" is one of Burnlab's algorithms. Choose another name, such as \"my-"
              + name
              + "\".");
    }
    if (algorithms.add(setting.params()) && algorithms.size() > Settings.MAX_SETTINGS) {
      throw Refusal.badInput(
          "An experiment can have " + Settings.MAX_SETTINGS + " submitted algorithms.");
    }
    return setting;
  }

  private static SubmittedSchedule schedule(Graph graph, JsonNode schedule) {
    if (!schedule.isArray()) {
      return SubmittedSchedule.ofLine(graph, scalar(schedule, "schedule").strip());
    }
    List<String> labels = new ArrayList<>();
    schedule.forEach(label -> labels.add(scalar(label, "schedule")));
    return SubmittedSchedule.of(graph, labels);
  }

  private static @Nullable Long seed(JsonNode line) {
    BigDecimal seed = number(line, "seed");
    try {
      return seed == null ? null : seed.longValueExact();
    } catch (ArithmeticException notInteger) {
      throw Refusal.badInput(
          "\"seed\" must be a whole number that fits 64 bits, not " + seed + ".");
    }
  }

  private static double seconds(JsonNode line) {
    BigDecimal seconds = number(line, "seconds");
    double value = seconds == null ? 0 : seconds.doubleValue();
    if (value < 0 || value > Settings.MAX_REPORTED_SECONDS) {
      throw Refusal.badInput("\"seconds\" is out of range: " + seconds + ".");
    }
    return value;
  }

  private static @Nullable BigDecimal number(JsonNode line, String field) {
    String text = text(line, field);
    if (MISSING.matcher(text).matches()) {
      return null;
    }
    try {
      String plain = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
      return new BigDecimal(text.length() > MAX_NUMBER_LENGTH ? "" : plain);
    } catch (NumberFormatException notNumeric) {
      throw Refusal.badInput(
          ("\"" + field + "\" must be a plain number, with a point for decimals, not \"")
              + (UserText.nameFrom(text) + "\"."));
    }
  }

  private static String text(JsonNode line, String field) {
    return scalar(line.path(field), field).strip();
  }

  /** Numerical libraries write the vertex 3 as 3.0. */
  private static String scalar(JsonNode value, String field) {
    if (value.isContainerNode()) {
      throw Refusal.badInput("\"" + field + "\" takes strings or numbers, not nested JSON.");
    }
    if (value.canConvertToLong() && value.canConvertToExactIntegral()) {
      return Long.toString(value.asLong());
    }
    return value.isNull() ? "" : value.asText();
  }
}
