package burnlab.cli;

import burnlab.burn.Guarantee;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.CheckedResult;
import burnlab.burn.result.Objectives;
import burnlab.graph.Graph;
import burnlab.lab.graph.ReadingSummary;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result for a person at a terminal. */
final class ResultText {
  private ResultText() {}

  static String write(String name, Graph graph, CheckedResult checked) {
    Result result = checked.result();
    StringBuilder text = new StringBuilder(name + ": ");
    text.append(Objectives.of(result.problem()).describe(graph, result, checked.proofChecked()));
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
}
