package burnlab.cli;

import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.store.Database;
import burnlab.store.Location;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "worker",
    mixinStandardHelpOptions = true,
    description = "Works on the queue of a lab that is kept in PostgreSQL.")
final class WorkerCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      required = true,
      description = "The same as the server's.")
  String url;

  @Mixin PasswordFlag password;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Cores for runs; best takes two. Default: ${DEFAULT-VALUE}")
  int workerCount = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    CapFlags.atLeast(1, "--workers", workerCount);
    Location location = new Location(Path.of(""), password.addTo(url));
    Lifetime lifetime = new Lifetime();
    // Caps are checked when a run is queued, which a worker never does.
    Lab lab = lifetime.own(Lab.on(Database.join(location), Caps.defaults()));
    lifetime.own(lab.startWorkers(workerCount));
    spec.commandLine()
        .getOut()
        .println("Working on the queue at " + location + ", " + workerCount + " at a time");
    throw lifetime.await(lab.database());
  }
}
