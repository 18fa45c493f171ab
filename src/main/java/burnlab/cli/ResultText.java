package burnlab.cli;

import burnlab.burn.Guarantee;
import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.Strictness;
import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import burnlab.lab.graph.ReadingSummary;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result for a person at a terminal. */
final class ResultText {
  private ResultText() {}

  static String write(String name, Graph graph, Result result, boolean proofChecked) {
    StringBuilder text = new StringBuilder(name + ": ");
    int[] schedule = result.schedule();
    if (result.reduction() != null) {
      text.append(reduction(graph, result.reduction()));
    } else if (schedule == null) {
      text.append("no schedule found; b ≥ " + result.lowerBound() + "\n");
    } else {
      text.append(
          result.optimal() && proofChecked
              ? "b = " + schedule.length + ", proved optimal"
              : result.lowerBound() + " ≤ b ≤ " + schedule.length);
      text.append("\n  schedule: " + labels(graph, schedule) + "\n");
      text.append("  " + Strictness.of(Fire.of(graph, schedule)).sentence() + "\n");
    }
    if (!proofChecked && result.reduction() == null) {
      text.append("  The lower bound was not checked; \"burnlab verify\" does that.\n");
    }
    text.append(
        String.format(
            Locale.ROOT,
            "  %s, seed %d, %.3f s\n",
            result.algorithm(),
            result.seed(),
            result.seconds()));
    if (result.stopped() != Stopped.FINISHED) {
      text.append(
          "  stopped: "
              + result.stopped().id()
              + "; --work-limit "
              + result.work()
              + " replays it\n");
    }
    Catalogue.guaranteeFor(result).ifPresent(it -> text.append(guarantee(it)));
    result.notes().forEach(note -> text.append("  " + note + "\n"));
    return text.toString();
  }

  /** Standard error has the warnings too, but a result that is saved or pasted must carry them. */
  static String reading(ReadingSummary summary) {
    return Stream.of(
            Stream.of(summary.lengthsSentence()),
            ReadingSummary.componentsNote(summary.components()).stream(),
            summary.warnings().stream().map(warning -> "Warning: " + warning))
        .flatMap(lines -> lines)
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining());
  }

  private static String guarantee(Guarantee guarantee) {
    return String.format(
        Locale.ROOT,
        "  The published ratio of %.3f %s this run. %s\n",
        guarantee.ratio(),
        guarantee.covers() ? "covers" : "does not cover",
        guarantee.note());
  }

  private static String reduction(Graph graph, Reduction found) {
    StringBuilder text =
        new StringBuilder("a dominating set of size " + found.dominatingSet().length);
    text.append(found.k() == null ? ", the fallback" : ", at k = " + found.k());
    text.append("; γ ≤ " + found.smallest().length + "\n");
    text.append("  set: " + labels(graph, found.dominatingSet()) + "\n");
    text.append("  unchecked: γ ≥ " + found.gammaLowerBound() + ", and the oracle's answers\n");
    for (Reduction.Step step : found.steps()) {
      text.append(
          "  k = " + step.k() + ": length " + (step.length() == null ? "none" : step.length()));
      text.append(", threshold " + step.threshold() + ", ");
      text.append(step.outcome().name().toLowerCase(Locale.ROOT) + "\n");
    }
    return text.toString();
  }

  private static String labels(Graph graph, int[] vertices) {
    return IntStream.of(vertices).mapToObj(graph::label).collect(Collectors.joining(", "));
  }
}
