package burnlab.lab.graph;

import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.request.Person;
import burnlab.store.StagedWrite;
import burnlab.store.Store;
import burnlab.store.model.Content;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A write that adds graphs. The lab keeps each graph once, so one that it has only gains a source.
 */
public final class GraphWrite {
  /** A graph's, its source's and its content's. */
  private static final int ROWS_PER_GRAPH = 3;

  private final Store store;
  private final StagedWrite write;
  private final Person owner;
  private final Map<String, StoredGraph> byFingerprint = new HashMap<>();
  private final Set<String> newIds = new HashSet<>();
  private final List<Added> added = new ArrayList<>();

  GraphWrite(Store store, StagedWrite write, Person owner) {
    this.store = store;
    this.write =
        write.requiring(
            last ->
                Graphs.requireAll(
                    last,
                    byFingerprint.values().stream()
                        .map(StoredGraph::id)
                        .filter(id -> !newIds.contains(id))));
    this.owner = owner;
  }

  /** For the other steps of the write, and for its commit. */
  public StagedWrite write() {
    return write;
  }

  /** Returns the graph as it will be stored. */
  public StoredGraph add(PreparedGraph graph) {
    return add(graph, new Source(0, null, null, graph.details()), null);
  }

  /** {@code file} is the content that the source names, unless an earlier step has stored it. */
  StoredGraph add(PreparedGraph graph, Source source, @Nullable Content file) {
    StoredGraph known =
        Optional.ofNullable(byFingerprint.get(graph.fingerprint()))
            .or(() -> store.graphs().withFingerprint(graph.fingerprint()))
            .orElse(null);
    StoredGraph stored = known == null ? graph.asNew(owner) : known;
    byFingerprint.put(graph.fingerprint(), stored);
    if (known == null) {
      newIds.add(stored.id());
    }
    // Also for a known graph, whose content a faulty backup may have lost.
    Content encoded = stored.contentId().equals(graph.encoded().id()) ? graph.encoded() : null;
    write
        .content(file)
        .content(encoded)
        .add(
            ROWS_PER_GRAPH,
            0,
            transaction -> {
              Stream.of(file, encoded)
                  .filter(Objects::nonNull)
                  .forEach(transaction.contents()::put);
              if (known == null) {
                transaction.graphs().insert(stored);
              }
              added.add(
                  new Added(
                      stored,
                      transaction.sources().add(stored.id(), owner.id(), source),
                      known == null));
            });
    return stored;
  }

  public boolean isNew(StoredGraph graph) {
    return newIds.contains(graph.id());
  }

  /** Tags every graph so far. */
  public void tagAll(String tag) {
    byFingerprint
        .values()
        .forEach(
            graph -> write.add(1, 0, transaction -> transaction.tags().add(graph.item(), tag)));
  }

  /** Commits the write, and returns the graphs in the order they were added. */
  List<Added> commit(BiConsumer<Store, List<Added>> last) {
    write.finish(store -> last.accept(store, added));
    return added;
  }
}
