package burnlab.cli;

import burnlab.store.Backups;
import burnlab.store.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "restore",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Loads a backup into a new data folder or an empty PostgreSQL database.")
final class RestoreCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "From \"burnlab backup\" or the admin page.")
  Path file;

  @Mixin DatabaseFlags database;

  @Override
  public Integer call() throws IOException {
    Location location = database.location();
    String contents = BackupCommand.contents(Backups.restore(file, location));
    spec.commandLine().getOut().println("Restored " + contents + " into " + location);
    return 0;
  }
}
