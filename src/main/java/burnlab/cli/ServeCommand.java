package burnlab.cli;

import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.store.Database;
import burnlab.store.model.Account;
import burnlab.web.WebApp;
import burnlab.web.http.WebSettings;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    description = "Runs the web app and its workers.")
final class ServeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--port", paramLabel = "N", description = "0 takes any free port.")
  int port = 7070;

  @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on.")
  String host = "127.0.0.1";

  @Mixin DatabaseFlags database;

  @Option(names = "--workers", paramLabel = "N", description = "Cores for runs; best takes two.")
  int workerCount = Runtime.getRuntime().availableProcessors();

  @Option(names = "--accounts", description = "Require logins also on loopback.")
  boolean accounts;

  @Option(names = "--base-url", paramLabel = "URL", description = "The address behind a proxy.")
  @Nullable String baseUrl;

  @Option(
      names = "--reset-password",
      paramLabel = "NAME",
      description = "Print a link to a new password, for an admin who is locked out.")
  @Nullable String lockedOut;

  @Option(
      names = "--daily-backups",
      paramLabel = "N",
      description = "How many to keep; 0 for none.")
  int dailyBackups = 7;

  @Mixin CapFlags capFlags;

  @Override
  public Integer call() {
    WebSettings settings = new WebSettings(host, port, accounts || lockedOut != null, baseUrl);
    Caps caps = capFlags.caps();
    CapFlags.atLeast(0, "--workers", workerCount);
    CapFlags.atLeast(0, "--daily-backups", dailyBackups);
    Lifetime lifetime = new Lifetime();
    Lab lab = lifetime.own(Lab.on(Database.open(database.location()), caps));
    lab.startHousekeeping(dailyBackups);
    WebApp web = lifetime.own(WebApp.start(lab, settings));
    PrintWriter out = spec.commandLine().getOut();
    if (lockedOut != null) {
      out.println("Set a new password at " + web.link(resetPath(lab, lockedOut)));
    }
    web.setupLink().ifPresent(link -> out.println("Create the admin at " + link));
    lifetime.own(lab.startWorkers(workerCount));

    String address = host.matches("[^\\[]*:.*") ? "[" + host + "]" : host;
    out.println(
        String.format(Locale.ROOT, "Burnlab is at http://%s:%d/", address, web.port())
            + (settings.baseUrl() == null ? "" : " behind " + settings.baseUrl()));
    throw lifetime.await(lab.database());
  }

  private static String resetPath(Lab lab, String name) {
    Account account =
        lab.read()
            .accounts()
            .named(name)
            .orElseThrow(() -> Refusal.badInput("Nobody is named \"" + name + "\"."));
    return lab.membership().resetPassword(account.id());
  }
}
