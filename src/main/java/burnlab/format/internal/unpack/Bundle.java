package burnlab.format.internal.unpack;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.detect.Formats;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.VertexData;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.NotAGraphException;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.numbered.DimacsCoordinates;
import burnlab.format.internal.numbered.GraphIndicator;
import burnlab.format.internal.table.Tables;
import burnlab.format.internal.table.VertexTable;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files of an archive or the sheets of a workbook, of which only some may be graphs. */
final class Bundle implements Source.Container {
  interface PartReader {
    void read(Source part) throws IOException;
  }

  private static final int MAX_LISTED = 10;

  /** Graphs wait for the files that complete them, which archives keep close by. */
  private static final int MAX_WAITING = 32;

  private static final long MAX_WAITING_EDGES = Runtime.getRuntime().maxMemory() / 256;

  private record Found(EntryName name, ImportedGraph graph) {}

  private record Supplement(EntryName name, String place, VertexData data) {}

  private final Source whole;
  private final String kind;
  private final List<String> companions = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private final Deque<Found> waiting = new ArrayDeque<>();
  private final List<Found> annotations = new ArrayList<>();
  private final Set<EntryName> graphFiles = new HashSet<>();
  private final List<Supplement> supplements = new ArrayList<>();
  private final Set<String> applied = new HashSet<>();
  private long graphs;
  // Held back so that it can also tell of the parts skipped after it.
  private @Nullable ImportedGraph latest;
  private @Nullable FormatException failure;
  private Source part;

  Bundle(Source whole, String kind) {
    this.whole = whole;
    this.part = whole;
    this.kind = kind;
  }

  /** A fault in a file refuses the archive, unless the file is not named like a graph either. */
  void addFile(String path, PartReader reader) throws IOException {
    EntryName name = new EntryName(path.replace('\\', '/').replaceFirst("^\\./", ""));
    if (name.isLitter()) {
      return;
    }
    try {
      read(name, name.path() + " in " + whole.place(), reader);
    } catch (FormatException fault) {
      if (name.suggestsADocument() || name.suggestsAnnotations()) {
        companions.add(name.path());
      } else if (fault instanceof NotAGraphException) {
        refusals.add(String.valueOf(fault.getMessage()));
      } else {
        throw fault;
      }
    }
  }

  /** People keep their calculations beside their data, so no sheet refuses a workbook. */
  void addSheet(String name, String place, PartReader reader) throws IOException {
    try {
      read(new EntryName(name), place, reader);
    } catch (FormatException fault) {
      refusals.add(String.valueOf(fault.getMessage()));
    }
  }

  private void read(EntryName name, String place, PartReader reader) throws IOException {
    part = whole.part(name.path(), place, this, graph -> accept(new Found(name, graph)));
    reader.read(part);
  }

  @Override
  public boolean takesAsVertexData(InputStream text, Head head, Source from) throws IOException {
    Optional<VertexData> data = DimacsCoordinates.read(text, head, from);
    data = data.isPresent() ? data : GraphIndicator.read(text, head, from);
    data = data.isPresent() ? data : VertexTable.read(text, head, from);
    data.ifPresent(
        found -> supplements.add(new Supplement(new EntryName(from.name()), from.place(), found)));
    return data.isPresent();
  }

  private void accept(Found found) {
    EntryName name = found.name();
    boolean suspect = part.guessed() && (name.suggestsADocument() || name.suggestsAnnotations());
    if (suspect && !isConvincing(found.graph().graph())) {
      companions.add(name.path());
    } else if (suspect && name.suggestsAnnotations()) {
      annotations.add(found);
    } else if (whole.chosenFormat() == null && part.guessed() && isMereWords(found.graph())) {
      refusals.add(
          part.place() + ": No label appears twice, so it does not look like an edge list.");
    } else {
      graphFiles.add(name);
      enqueue(found);
    }
  }

  private void enqueue(Found found) {
    graphs++;
    while (waiting.size() >= MAX_WAITING
        || waiting.stream().mapToLong(other -> other.graph().graph().edgeCount()).sum()
            > MAX_WAITING_EDGES) {
      complete(waiting.remove());
    }
    waiting.add(found);
  }

  /** Any list of names, and any note of two words a line, is also an edge list. */
  private static boolean isMereWords(ImportedGraph imported) {
    Graph graph = imported.graph();
    boolean words =
        IntStream.range(0, graph.vertexCount())
            .anyMatch(v -> graph.label(v).length() > 2 && !Numbers.isInteger(graph.label(v)));
    return imported.format().equals(Tables.EDGES.id())
        && !imported.name().matches("(?i).*\\.(edges|edgelist|el)")
        && (graph.edgeCount() == 0
            || (words
                && IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) < 2)));
  }

  /** Whether there is more to the graph than the pairs and stars that lines of words give. */
  private static boolean isConvincing(Graph graph) {
    int n = graph.vertexCount();
    return 2L * graph.edgeCount() >= n
        && (IntStream.range(0, n).allMatch(v -> Numbers.isInteger(graph.label(v)))
            || IntStream.range(0, n)
                .anyMatch(
                    u ->
                        graph.degree(u) > 1
                            && IntStream.range(graph.firstArc(u), graph.endArc(u))
                                .anyMatch(arc -> graph.degree(graph.target(arc)) > 1)));
  }

  private void complete(Found found) {
    List<Supplement> fitting =
        supplements.stream()
            .filter(
                other ->
                    (graphs == 1 || other.name().isTwinOf(found.name()))
                        && other.data().fits(found.graph().graph()))
            .toList();
    fitting.forEach(other -> applied.add(other.place()));
    fitting.stream().skip(1).forEach(other -> companions.add(other.name().path()));
    try {
      if (!fitting.isEmpty()) {
        fitting.get(0).data().apply(found.graph(), this::emitPrevious);
      } else if (!whole.options().labels().isEmpty()
          && Formats.named(found.graph().format()).guessed()) {
        throw GraphDraft.noSuchAttribute(whole, List.of());
      } else {
        emitPrevious(found.graph());
      }
    } catch (FormatException refusal) {
      failure = refusal;
    }
  }

  private void emitPrevious(ImportedGraph next) {
    if (latest != null) {
      whole.emit(latest);
    }
    latest = next;
  }

  void finish() throws FormatException {
    for (Found found : annotations) {
      if (graphFiles.stream().anyMatch(found.name()::isRelatedTo)) {
        companions.add(found.name().path());
      } else {
        enqueue(found);
      }
    }
    waiting.forEach(this::complete);
    if (failure != null) {
      throw failure;
    }
    supplements.stream()
        .filter(other -> !applied.contains(other.place()))
        .forEach(
            other ->
                refusals.add(
                    other.place() + ": It describes vertices, but not those of one graph here."));
    if (latest == null) {
      throw whole.notAGraph(
          0,
          "The " + kind + " holds no graph." + (refusals.isEmpty() ? "" : " " + refusals.get(0)));
    }
    Amendment last = new Amendment(latest);
    if (!companions.isEmpty()) {
      last.note(
          "Skipped in the "
              + kind
              + ", as not graphs: "
              + String.join(", ", companions.subList(0, Math.min(MAX_LISTED, companions.size())))
              + (companions.size() > MAX_LISTED ? " and more." : "."));
    }
    refusals.stream().limit(MAX_LISTED).forEach(refusal -> last.warn("Skipped " + refusal));
    if (refusals.size() > MAX_LISTED) {
      last.warn("Skipped " + (refusals.size() - MAX_LISTED) + " more that hold no graph.");
    }
    whole.emit(last.build());
  }
}
