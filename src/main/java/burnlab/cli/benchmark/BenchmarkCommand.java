package burnlab.cli.benchmark;

import burnlab.burn.Algorithm;
import burnlab.burn.catalogue.Catalogue;
import burnlab.format.FormatException;
import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.Limits;
import burnlab.graph.Graph;
import burnlab.lab.run.RunRequest;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Times best beside other algorithms, and prints a Markdown table.")
public final class BenchmarkCommand implements Callable<Integer> {
  private static final String NONE = "none";

  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "A folder of graph files.")
  @Nullable Path folder;

  @Option(names = "--only", paramLabel = "GLOB", description = "Take only files with such names.")
  String only = "*";

  @Option(names = "--listed", description = "Take only the files in the folder's benchmark.tsv.")
  boolean listed;

  @Option(
      names = "--generate",
      paramLabel = "KIND:SIZE",
      split = ",",
      description = "Graphs to generate. Kinds: " + BenchmarkGraphs.KINDS + ".")
  List<String> recipes = new ArrayList<>();

  @Option(
      names = "--beside",
      paramLabel = "ID",
      split = ",",
      defaultValue = "farthest-first,greedy,alpha-approx",
      description = "Algorithms to compare with, or none; by default ${DEFAULT-VALUE}.")
  List<String> beside = new ArrayList<>();

  @Option(names = "--reductions", description = "Time both reductions, with best as the oracle.")
  boolean reductions;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "A run; 60 by default.")
  String timeLimit = "";

  @Option(names = "--seed", paramLabel = "N", description = "For runs and graphs; 1 by default.")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "For best; 2 by default.")
  String threads = "";

  @Option(names = "--cold", description = "Skip warming up the JVM.")
  boolean cold;

  @Override
  public Integer call() throws IOException {
    if (folder == null && recipes.isEmpty()) {
      throw new IllegalArgumentException("Name a folder of graphs, or some to --generate.");
    }
    Duration limit = RunRequest.checkTimeLimit(timeLimit, Duration.ofDays(3650));
    List<Algorithm> others =
        beside.stream().filter(id -> !id.equals(NONE)).map(Catalogue::byId).toList();
    List<Supplier<Graph>> generated =
        recipes.stream().map(recipe -> BenchmarkGraphs.parse(recipe, seed)).toList();
    BenchmarkIndex index = BenchmarkIndex.of(folder);
    List<Path> files = folder == null ? List.of() : files(folder, index);
    if (!cold) {
      BenchmarkRun.warmUp(others);
    }
    PrintWriter out = spec.commandLine().getOut();
    Benchmark table =
        reductions
            ? new BenchmarkReductions(out, seed, limit)
            : new BenchmarkBounds(out, seed, limit, Map.of("threads", threads), others, index);
    for (Path file : files) {
      try {
        GraphFiles.read(
            file,
            ImportOptions.DEFAULTS,
            Limits.defaults(),
            found -> table.measure(found.name(), found.graph()));
      } catch (FormatException unreadable) {
        spec.commandLine().getErr().println("Skipped " + unreadable.getMessage());
      }
    }
    for (int i = 0; i < recipes.size(); i++) {
      table.measure(recipes.get(i), generated.get(i).get());
    }
    return table.finish() ? 0 : 1;
  }

  private List<Path> files(Path from, BenchmarkIndex index) throws IOException {
    if (!Files.isDirectory(from)) {
      throw new IllegalArgumentException(from + " is not a folder.");
    }
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(from, only)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isRegularFile(entry)
            && !name.equals(BenchmarkIndex.FILE)
            && (!listed || index.lists(name))) {
          files.add(entry);
        }
      }
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException(from + " has no file to take.");
    }
    Collections.sort(files);
    return files;
  }
}
