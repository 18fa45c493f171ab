package burnlab.cli;

import burnlab.lab.Caps;
import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.store.Database;
import burnlab.web.WebApp;
import burnlab.web.WebSettings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Runs the web app and its workers.")
final class ServeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--port", description = "0 takes any free port.")
  int port = 7070;

  @Option(names = "--host", description = "The address to listen on.")
  String host = "127.0.0.1";

  @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
  Path data = Path.of("burnlab-data");

  @Option(names = "--database", paramLabel = "JDBC_URL", description = "PostgreSQL instead of H2.")
  @Nullable String databaseUrl;

  @Option(names = "--workers", paramLabel = "N", description = "Runs to work on at once.")
  int workerCount = Runtime.getRuntime().availableProcessors();

  @Option(names = "--accounts", description = "Require logins also on loopback.")
  boolean accounts;

  @Option(names = "--base-url", paramLabel = "URL", description = "The address behind a proxy.")
  @Nullable String baseUrl;

  @Override
  public Integer call() throws InterruptedException {
    Database database = databaseUrl == null ? Database.inFolder(data) : Database.at(databaseUrl);
    Lab lab = Lab.on(database, Caps.defaults());
    WebApp web = WebApp.start(lab, new WebSettings(host, port, accounts, baseUrl));
    Workers workers = lab.startWorkers(workerCount);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  workers.close();
                  web.close();
                  database.close();
                }));
    web.setupLink()
        .ifPresent(link -> spec.commandLine().getOut().println("Create the admin at " + link));
    spec.commandLine().getOut().println("Burnlab is at http://" + host + ":" + web.port() + "/");
    new CountDownLatch(1).await();
    return 0;
  }
}
