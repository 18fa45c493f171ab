package burnlab.cli;

import burnlab.store.Backups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "backup",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Saves the whole lab in one file, for H2 or PostgreSQL.")
final class BackupCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The zip file to create.")
  Path file;

  @Mixin DatabaseFlags database;

  @Option(
      names = "--salvage",
      description = "Save the newest whole state of a damaged data folder.")
  boolean salvage;

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file)) {
      throw new IllegalArgumentException(file + " exists, and a backup overwrites nothing.");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IllegalArgumentException("There is no folder " + folder + ".");
    }
    Map<String, Long> rows =
        salvage
            ? Backups.salvage(database.location(), file)
            : Backups.save(database.location(), file);
    spec.commandLine().getOut().println("Saved " + contents(rows) + " in " + file);
    if (salvage) {
      spec.commandLine().getErr().println("The last changes before the damage may be missing.");
    }
    return 0;
  }

  static String contents(Map<String, Long> rows) {
    return Stream.of("graph", "run", "experiment")
        .map(table -> count(rows.getOrDefault(table, 0L), table))
        .collect(Collectors.joining(", "));
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
