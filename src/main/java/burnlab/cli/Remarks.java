package burnlab.cli;

import burnlab.format.ImportedGraph;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;

/** Prints what the reader assumed. In a long stream each note is printed once. */
final class Remarks {
  // A stream of graphs can have endless different notes, and each printed one is remembered.
  private static final int MAX_NOTES = 100;

  private final PrintWriter err;
  private final Set<String> printed = new HashSet<>();

  Remarks(PrintWriter err) {
    this.err = err;
  }

  void print(ImportedGraph found) {
    for (String warning : found.warnings()) {
      err.println("Warning: " + found.name() + ": " + warning);
    }
    found.notes().stream().filter(note -> !found.warnings().contains(note)).forEach(this::note);
  }

  void note(String note) {
    if (printed.size() < MAX_NOTES && printed.add(note)) {
      err.println("Note: " + note);
    }
  }
}
