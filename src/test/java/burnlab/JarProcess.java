package burnlab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built jar as a real process, with its output kept in a file. -Dburnlab.jar names another. */
public final class JarProcess implements AutoCloseable {
  private static final Path JAR = Path.of(System.getProperty("burnlab.jar", "target/burnlab.jar"));
  private static final Pattern READY = Pattern.compile("Burnlab is at http://[^ ]+:(\\d+)/");

  private final Process process;
  private final Path log;

  public JarProcess(List<String> javaOptions, String... arguments) {
    this(javaOptions, Map.of(), arguments);
  }

  public JarProcess(
      List<String> javaOptions, Map<String, String> environment, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", JAR.toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    try {
      log = Files.createTempFile(Path.of("target"), "process-", ".log");
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().putAll(environment);
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without the optimising compiler, which a short-lived process only pays for. */
  public static JarProcess serve(Path data, String... flags) {
    return serve(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), data, flags);
  }

  public static JarProcess serve(List<String> javaOptions, Path data, String... flags) {
    List<String> arguments =
        new ArrayList<>(List.of("serve", "--port", "0", "--data", data.toString()));
    arguments.addAll(List.of(flags));
    return new JarProcess(javaOptions, arguments.toArray(String[]::new));
  }

  /** Waits until the server is ready. */
  public Client client() {
    Matcher ready = awaitOutput(READY);
    return new Client(Integer.parseInt(ready.group(1)));
  }

  public Matcher awaitOutput(Pattern wanted) {
    Await.until(wanted.pattern(), () -> !process.isAlive() || wanted.matcher(output()).find());
    Matcher found = wanted.matcher(output());
    if (!found.find()) {
      throw new AssertionError("The process ended with: " + output());
    }
    return found;
  }

  /** Whether it is neither ready nor dead. */
  public boolean starting() {
    return process.isAlive() && !ready();
  }

  public boolean ready() {
    return READY.matcher(output()).find();
  }

  public long pid() {
    return process.pid();
  }

  public String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int awaitExit() {
    Await.until("the process to end", () -> !process.isAlive());
    return process.exitValue();
  }

  /** SIGTERM. */
  public void terminate() {
    process.destroy();
    awaitExit();
  }

  /** SIGKILL. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  @Override
  public void close() {
    kill();
  }
}
