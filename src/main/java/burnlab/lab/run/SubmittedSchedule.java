package burnlab.lab.run;

import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import burnlab.lab.request.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A person's own schedule in ignition order, and the vertices it leaves unburned. */
public record SubmittedSchedule(int[] vertices, int[] unburned) {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'|[^\\s,;\\[\\]()]+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

  public static SubmittedSchedule of(Graph graph, List<String> labels) {
    int[] vertices = new int[labels.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = vertex(graph, labels.get(i), "Entry " + (i + 1));
    }
    return burn(graph, vertices);
  }

  /** Reads the labels of one line, separated by commas or spaces, quoted or not. */
  public static SubmittedSchedule ofLine(Graph graph, String line) {
    return of(graph, labelsIn(graph, line));
  }

  /** Reads labels one a line, or separated by commas or spaces, quoted or not. */
  public static SubmittedSchedule parse(Graph graph, String text) {
    List<Integer> vertices = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      for (String label : labelsIn(graph, lines.get(line).strip())) {
        vertices.add(vertex(graph, label, "Line " + (line + 1)));
      }
    }
    return burn(graph, vertices.stream().mapToInt(vertex -> vertex).toArray());
  }

  public boolean valid() {
    return unburned.length == 0;
  }

  public List<String> firstUnburned(Graph graph, int most) {
    return Arrays.stream(unburned).limit(most).mapToObj(graph::label).toList();
  }

  public String verdict(Graph graph) {
    return String.format(
        Locale.ROOT,
        "This schedule of length %d leaves %d of %d vertices unburned, so it was not stored.",
        vertices.length,
        unburned.length,
        graph.vertexCount());
  }

  /** Labels may contain separators, so the coarsest split that gives known labels wins. */
  private static List<String> labelsIn(Graph graph, String line) {
    if (!line.isEmpty() && graph.labels().indexOf(line) >= 0) {
      return List.of(line);
    }
    List<String> parts = SEPARATOR.splitAsStream(line).map(String::strip).toList();
    if (!line.isEmpty() && parts.stream().allMatch(part -> graph.labels().indexOf(part) >= 0)) {
      return parts;
    }
    return TOKEN
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(token -> token.replaceFirst("^([\"'])(.*)\\1$", "$2"))
        .toList();
  }

  private static int vertex(Graph graph, String label, String where) {
    int vertex = graph.labels().indexOf(label);
    if (vertex < 0) {
      throw Refusal.badInput(where + ": the graph has no vertex \"" + label + "\".");
    }
    return vertex;
  }

  private static SubmittedSchedule burn(Graph graph, int[] vertices) {
    if (vertices.length == 0) {
      throw Refusal.badInput("The schedule is empty. List its vertices in the order they are lit.");
    }
    return new SubmittedSchedule(vertices, ScheduleVerifier.unburned(graph, vertices));
  }
}
