package burnlab.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.burn.Budget;
import burnlab.burn.Parameter;
import burnlab.format.GraphExport;
import burnlab.generator.Generator;
import burnlab.generator.GeneratorCatalogue;
import burnlab.generator.Recipe;
import burnlab.generator.Sweep;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Writes generated graphs to standard output, for solve - or census - to read.")
final class GenerateCommand implements Callable<Integer> {
  private static final String JSON = "json";

  /** All recipes are checked, and so held, before the first graph is written. */
  private static final int MAX_GRAPHS = 1_000_000;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "KIND", description = "A generator; see below.")
  String kind;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "A value, a range (2..8), a list (2,4,8), or another parameter's name.")
  Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Or a range or list. Drawn if not given.")
  String seeds = "";

  @Option(
      names = "--as",
      paramLabel = "ID",
      description =
          "json or graph6, a line for each graph; or for one graph edges, graphml, dot or mtx. By default edges for one graph and json for several.")
  String format = "";

  @Mixin LimitFlags limits;

  /** Lists the catalogue at the foot of this command's help. */
  static void describeGenerators(CommandLine commands) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (Generator generator : GeneratorCatalogue.all()) {
      List<String> names = new ArrayList<>(generator.parameterNames());
      names.removeAll(List.of("minLength", "maxLength"));
      for (Parameter parameter : generator.parameters()) {
        Object fallback = parameter.defaultValue();
        names.replaceAll(
            it -> it.equals(parameter.name()) && fallback != null ? it + "=" + fallback : it);
      }
      lines.add(generator.id() + ": " + String.join(" ", names));
    }
    lines.add("%nEach also takes minLength and maxLength, for random edge lengths.");
    commands.getSubcommands().values().stream()
        .filter(command -> command.getCommand() instanceof GenerateCommand)
        .forEach(it -> it.getCommandSpec().usageMessage().footer(lines.toArray(String[]::new)));
  }

  @Override
  public Integer call() throws IOException {
    Sweep sweep =
        Sweep.of(GeneratorCatalogue.byId(kind), given, seeds, limits.limits(), MAX_GRAPHS);
    Recipe first = sweep.recipes().get(0);
    if (seeds.isBlank() && first.generator().randomized(first.params())) {
      spec.commandLine().getErr().println("Drew the seed " + first.seed() + ".");
    }
    boolean several = sweep.recipes().size() > 1;
    String id = format.isEmpty() ? (several ? JSON : GraphExport.EDGE_LIST.id()) : format;
    PrintWriter out = spec.commandLine().getOut();
    for (Recipe recipe : sweep.recipes()) {
      Graph graph = recipe.build(limits.limits(), Budget.unlimited());
      if (id.equals(JSON)) {
        NodeLinkLine.write(recipe.name(), graph, out);
      } else {
        export(id, several).write(graph, asciiStream(out));
      }
      if (out.checkError()) {
        break; // Whoever read the output, such as head, has had enough.
      }
    }
    return 0;
  }

  private static GraphExport export(String id, boolean several) {
    GraphExport export =
        Arrays.stream(GraphExport.values())
            .filter(it -> it.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--as must be json, graph6, edges, graphml, dot or mtx, not \""
                            + id
                            + "\"."));
    if (several && export != GraphExport.GRAPH6) {
      throw new IllegalArgumentException(
          "The format " + id + " holds one graph. For several, use json or graph6.");
    }
    return export;
  }

  /** Generated labels are numbers, so each byte of an export is a character. */
  private static OutputStream asciiStream(PrintWriter out) {
    return new OutputStream() {
      @Override
      public void write(int b) {
        out.write(b);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        out.write(new String(bytes, offset, length, ISO_8859_1));
      }
    };
  }
}
