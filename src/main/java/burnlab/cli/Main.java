package burnlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.burn.Version;
import burnlab.cli.benchmark.BenchmarkCommand;
import burnlab.lab.request.Refusal;
import burnlab.store.model.Outage;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The entry point of the jar. */
@Command(
    name = "burnlab",
    mixinStandardHelpOptions = true,
    description = "Finds, verifies and stores burning schedules of graphs.",
    footer = "%nEvery flag can also be set in the environment: --time-limit is BURNLAB_TIME_LIMIT.",
    subcommands = {
      ServeCommand.class,
      WorkerCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      SolveCommand.class,
      GenerateCommand.class,
      CensusCommand.class,
      InspectCommand.class,
      VerifyCommand.class,
      BenchmarkCommand.class
    })
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    // JSON is UTF-8 whatever the locale, and System.out would hide a closed pipe.
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    int exitCode = BAD_INPUT;
    try {
      exitCode = commandLine(System.getenv()).setOut(out).setErr(err).execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "burnlab: Java's heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is too small for this. Raise it with -Xmx.");
    }
    out.flush();
    System.exit(exitCode);
  }

  static CommandLine commandLine(Map<String, String> environment) {
    CommandLine commands = new CommandLine(new Main());
    commands.getCommandSpec().version("burnlab " + Version.CURRENT);
    SolveCommand.describeAlgorithms(commands);
    GenerateCommand.describeGenerators(commands);
    return commands
        .setExpandAtFiles(false)
        .setDefaultValueProvider(
            argument ->
                argument instanceof OptionSpec flag && !flag.usageHelp() && !flag.versionHelp()
                    ? unlessEmpty(environment.get(variableFor(flag)))
                    : null)
        .setExecutionExceptionHandler(Main::explain);
  }

  /** Compose and systemd pass on a variable that was left blank. */
  private static @Nullable String unlessEmpty(@Nullable String value) {
    return value == null || value.isEmpty() ? null : value;
  }

  private static String variableFor(OptionSpec flag) {
    return "BURNLAB_" + flag.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
  }

  private static int explain(Exception thrown, CommandLine command, ParseResult unused)
      throws Exception {
    Exception cause = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    if (!(cause instanceof IOException
        || cause instanceof IllegalArgumentException
        || cause instanceof Refusal)) {
      cause = Outage.behind(thrown).orElseThrow(() -> thrown);
    }
    String detail =
        cause instanceof NoSuchFileException
            ? ": no such file"
            : cause instanceof AccessDeniedException ? ": permission denied" : "";
    command.getErr().println("burnlab: " + cause.getMessage() + detail);
    return BAD_INPUT;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
