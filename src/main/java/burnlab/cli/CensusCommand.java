package burnlab.cli;

import burnlab.burn.census.BurningConjecture;
import burnlab.burn.parameters.ParameterGrid;
import burnlab.census.Census;
import burnlab.lab.run.RunRequest;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "census",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Counts the graphs of a file by order and burning number, and reports any connected graph with"
          + " unit lengths and b > ⌈√n⌉. Ctrl-C prints the counts so far.",
      CensusCommand.NO_PROOFS
    })
final class CensusCommand implements Callable<Integer> {
  static final String NO_PROOFS =
      "A census verifies each schedule but keeps no proofs; burnlab solve gives a graph's proof.";

  private static final int MAX_THREADS = 1024;
  private static final int MAX_PRINTED_NUMBER = 1_000_000;
  private static final long SECONDS_BETWEEN_PROGRESS = 2;

  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object for the whole file.")
  boolean json;

  @Option(
      names = "--print",
      paramLabel = "B",
      description =
          "Print the graphs with this burning number (or 4..6, or 2,5) in graph6. The counts then go to standard error.")
  String print = "";

  @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each graph that is large, weighted or hard; 60 by default.")
  String timeLimit = "";

  @Mixin GraphInput input;

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Progress ends with its executor.
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PrintWriter summary = print.isBlank() ? out : err;
    ScheduledExecutorService progress = Executors.newSingleThreadScheduledExecutor();
    try (Census census = new Census(settings(), out, err, new Remarks(err)::print)) {
      err.println(NO_PROOFS);
      long start = System.nanoTime();
      progress.scheduleAtFixedRate(
          () -> err.println(progress(census.counted(), start)),
          SECONDS_BETWEEN_PROGRESS,
          SECONDS_BETWEEN_PROGRESS,
          TimeUnit.SECONDS);
      try (CensusInput pipe =
          new CensusInput(census, err, () -> census.report(summary, json, false))) {
        input.forEach(out, pipe::watch, census);
        census.finish();
        census.report(summary, json, !out.checkError());
      } catch (IOException badInput) {
        census.finish();
        if (census.counted() > 0) {
          census.report(err, false, false);
        }
        throw badInput;
      }
    } finally {
      progress.shutdownNow();
    }
    return 0;
  }

  private Census.Settings settings() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
    }
    if (json && !print.isBlank()) {
      throw new IllegalArgumentException(
          "--json and --print both need standard output. Give one of them.");
    }
    Duration limit =
        new RunRequest("", "best", Map.of(), "", timeLimit, "")
            .check(Duration.ofDays(3650))
            .timeLimit();
    return new Census.Settings(threads, limit, printedNumbers()::get, BurningConjecture::bound);
  }

  private BitSet printedNumbers() {
    BitSet numbers = new BitSet();
    if (!print.isBlank()) {
      for (String value : ParameterGrid.expand(print, this::checkPrinted)) {
        numbers.set(checkPrinted(RunRequest.wholeNumber("--print", value)));
      }
    }
    return numbers;
  }

  private int checkPrinted(long number) {
    if (number < 1 || number > MAX_PRINTED_NUMBER) {
      throw new IllegalArgumentException(
          "--print takes numbers from 1 to " + MAX_PRINTED_NUMBER + ", not \"" + print + "\".");
    }
    return (int) number;
  }

  private static String progress(long graphs, long startNanos) {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    return String.format(
        Locale.ROOT, "%,d graphs in %.0f s, %,.0f a second", graphs, seconds, graphs / seconds);
  }
}
