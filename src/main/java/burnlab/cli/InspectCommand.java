package burnlab.cli;

import burnlab.format.ImportedGraph;
import burnlab.graph.Graph;
import burnlab.lab.graph.ReadingSummary;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Says what was understood of a graph file, one line for each graph.")
final class InspectCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin GraphInput input;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Remarks remarks = new Remarks(spec.commandLine().getErr());
    input.forEach(
        out,
        found -> {
          ReadingSummary summary = ReadingSummary.of(found);
          out.print((json ? asJson(found, summary) : asText(found, summary)) + "\n");
          if (!json) {
            remarks.print(found);
            ReadingSummary.componentsNote(summary.components()).ifPresent(remarks::note);
          }
        });
    return 0;
  }

  private static String asJson(ImportedGraph found, ReadingSummary summary) {
    Graph graph = found.graph();
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("name", found.name())
            .put("vertices", graph.vertexCount())
            .put("edges", graph.edgeCount())
            .put("components", summary.components())
            .put("weighted", graph.weighted())
            .put("format", found.format());
    Stream.of(
            found.warnings().stream(),
            found.notes().stream(),
            ReadingSummary.componentsNote(summary.components()).stream())
        .flatMap(notes -> notes)
        .distinct()
        .forEach(json.putArray("notes")::add);
    summary.addTo(json);
    found.lengthChoices().forEach(json.putArray("lengthChoices")::add);
    return json.toString();
  }

  private static String asText(ImportedGraph found, ReadingSummary summary) {
    Graph graph = found.graph();
    return String.format(
        Locale.ROOT,
        "%s: format %s, vertices %d, edges %d, components %d, %s",
        found.name(),
        found.format(),
        graph.vertexCount(),
        graph.edgeCount(),
        summary.components(),
        graph.weighted() ? "with lengths" : "unit lengths");
  }
}
