package burnlab;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A throw-away cluster of Debian's PostgreSQL, on a free loopback port. */
final class Postgres implements AutoCloseable {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private final Path programs;
  private final Path folder;
  private final int port;
  private final Thread stopAtExit = new Thread(this::stop);

  Postgres() throws IOException {
    Optional<Path> installed = newestInstalled();
    Needs.available(installed.isPresent(), "Debian's postgresql package");
    programs = installed.orElseThrow();
    folder = Files.createTempDirectory("burnlab-postgres-");
    if (ROOT) {
      Commands.run(List.of("chown", "postgres", folder.toString()));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    run(
        "initdb",
        "--username=burnlab",
        "--auth=trust",
        "--encoding=UTF8",
        "--locale=C.UTF-8",
        "--no-sync");
    Path rules = folder.resolve("data/pg_hba.conf");
    Files.writeString(
        rules, "host all guarded 127.0.0.1/32 scram-sha-256\n" + Files.readString(rules));
    start();
    Runtime.getRuntime().addShutdownHook(stopAtExit);
  }

  /** Returns the JDBC URL. It sorts text as English, like most servers and unlike H2. */
  String createDatabase(String name) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute(
          "create database " + name + " template template0 locale_provider icu icu_locale 'en'");
    }
    return url(name);
  }

  /** The one user whose password is checked. */
  void createGuardedUser(String password) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute("create user guarded superuser password '" + password + "'");
    }
  }

  int port() {
    return port;
  }

  void start() {
    String options = "-p " + port + " -h 127.0.0.1 -k ''";
    run("pg_ctl", "start", "--wait", "--log=" + folder.resolve("log"), "--options=" + options);
  }

  /** As abruptly as a crash. */
  void stop() {
    run("pg_ctl", "stop", "--wait", "--mode=immediate");
  }

  @Override
  public void close() throws IOException {
    Runtime.getRuntime().removeShutdownHook(stopAtExit);
    stop();
    PathUtils.deleteDirectory(folder);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=burnlab&password=secret";
  }

  private void run(String program, String... arguments) {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(programs.resolve(program).toString());
    command.add("--pgdata=" + folder.resolve("data"));
    command.addAll(List.of(arguments));
    Commands.run(command);
  }

  private static Optional<Path> newestInstalled() {
    return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
        .flatMap(Stream::of)
        .map(version -> version.toPath().resolve("bin"))
        .filter(programs -> Files.exists(programs.resolve("initdb")))
        .max(Comparator.naturalOrder());
  }
}
