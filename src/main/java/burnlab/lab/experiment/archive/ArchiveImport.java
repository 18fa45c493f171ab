package burnlab.lab.experiment.archive;

import static java.util.Objects.requireNonNull;

import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.model.LengthsOption;
import burnlab.graph.Graph;
import burnlab.lab.graph.GraphWrite;
import burnlab.lab.graph.PreparedGraph;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.run.Runs;
import burnlab.lab.work.Job;
import burnlab.store.StagedWrite;
import burnlab.store.Store;
import burnlab.store.model.Content;
import burnlab.store.model.ExactJson;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Imports an archive: all of it is verified first, then stored whole or not at all. */
final class ArchiveImport {
  // More than a reader ever says, and little enough to store.
  private static final int MAX_WARNINGS = 50;
  private static final int MAX_CHARACTERS = 2000;

  private final Job job;
  private final Caps caps;
  private final Path spool;
  private final ArchiveFiles files;
  private final ArchiveManifest manifest;
  private final ArchiveCheck check;
  private final Map<String, PreparedGraph> prepared = new LinkedHashMap<>();

  /** For each graph, what its first result says of how it was read. */
  private final Map<String, JsonNode> readings = new HashMap<>();

  private final Cache<String, Graph> decoded =
      Caffeine.newBuilder().softValues().maximumSize(8).build();

  private final List<Spooled> runs = new ArrayList<>();

  /** A run whose result and proof wait on disk. */
  private record Spooled(
      RunSpec spec, RunOutcome bare, @Nullable Content result, @Nullable Content proof) {
    RunOutcome outcome() {
      try {
        JsonNode json = result == null ? null : ExactJson.MAPPER.readTree(result.bytes());
        return new RunOutcome(bare.status(), bare.summary(), json, proof, bare.error());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /**
   * Verifies the archive. {@code spool} is an empty file that lasts until {@link #store} has run.
   */
  ArchiveImport(Job job, Caps caps, ArchiveFiles files, Path spool) throws IOException {
    this.job = job;
    this.caps = caps;
    this.files = files;
    this.spool = spool;
    files.check(caps.limits().unpackedBytes());
    this.manifest = ArchiveManifest.read(files, job.owner(), caps.queuedRuns());
    this.check = new ArchiveCheck(job, files, manifest, this::graph);
    verify();
  }

  private void verify() throws IOException {
    files.eachLine(
        ArchiveFormat.RUNS,
        line -> {
          job.check();
          JsonNode json = ArchiveFormat.parse(line);
          if (json.path("result") instanceof ObjectNode result) {
            readings.computeIfAbsent(
                json.path("graph").asText(),
                file -> result.deepCopy().retain("lengths", "warnings"));
          }
          ArchiveCheck.Checked run = check.check(json);
          RunOutcome outcome = run.outcome();
          runs.add(
              new Spooled(
                  run.spec(),
                  new RunOutcome(outcome.status(), outcome.summary(), null, null, outcome.error()),
                  outcome.result() == null
                      ? null
                      : spool(ExactJson.MAPPER.writeValueAsBytes(outcome.result())),
                  outcome.proof() == null ? null : spool(outcome.proof().bytes())));
        });
    manifest.graphNames().keySet().stream()
        .filter(file -> !prepared.containsKey(file))
        .forEach(this::graph);
  }

  private Content spool(byte[] bytes) throws IOException {
    long offset = Files.size(spool);
    Files.write(spool, bytes, StandardOpenOption.APPEND);
    return Content.of(spool, offset, bytes.length);
  }

  private Graph graph(String file) {
    Graph graph = decoded.get(file, this::read);
    String name = requireNonNull(manifest.graphNames().get(file));
    String note = "Imported with the experiment “" + manifest.item().name() + "”.";
    JsonNode reading = readings.getOrDefault(file, MissingNode.getInstance());
    List<String> warnings =
        reading
            .path("warnings")
            .valueStream()
            .limit(MAX_WARNINGS)
            .map(warning -> shortened(warning.asText()))
            .toList();
    String lengths = shortened(reading.path("lengths").asText(LengthsOption.UNNAMED));
    prepared.computeIfAbsent(
        file, it -> PreparedGraph.made(name, graph, "archive", note, lengths, warnings));
    return graph;
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_CHARACTERS));
  }

  private Graph read(String file) {
    List<Graph> found = new ArrayList<>();
    try (InputStream in = files.open(file)) {
      GraphFiles.read(
          in,
          file,
          ImportOptions.DEFAULTS,
          caps.limits(),
          graph -> {
            if (!found.isEmpty()) {
              throw Refusal.badInput(file + " holds more than one graph.");
            }
            found.add(graph.graph());
          });
    } catch (IOException | IllegalArgumentException rejection) {
      throw Refusal.of(rejection);
    }
    return found.get(0);
  }

  StoredExperiment store(GraphWrite graphWrite) {
    StagedWrite write = graphWrite.write();
    Map<String, StoredGraph> graphs = new LinkedHashMap<>();
    for (String file : manifest.graphNames().keySet()) {
      StoredGraph graph = graphWrite.add(requireNonNull(prepared.get(file)));
      graphs.put(file, graph);
      if (graphWrite.isNew(graph) && check.rounded(file)) {
        write.add(1, 0, store -> store.runs().proofs().markRounded(graph.id()));
      }
    }
    List<String> graphIds = graphs.values().stream().map(StoredGraph::id).distinct().toList();
    if (graphIds.size() < graphs.size()) {
      throw Refusal.badInput("Two of its files hold the same graph.");
    }
    write.requiring(store -> refuseRefutedBounds(store, graphs));
    StoredExperiment experiment =
        new StoredExperiment(
            manifest.item(),
            manifest.plan().design().on(graphIds),
            manifest.plan().runs() + manifest.submittedRuns());
    write.add(
        1,
        0,
        store -> {
          store.experiments().insert(experiment);
          store.tags().replace(experiment.item(), manifest.tags());
        });
    for (Spooled run : runs) {
      RunSpec from = run.spec();
      StoredGraph graph = requireNonNull(graphs.get(from.graphId()));
      RunSpec spec =
          new RunSpec(
              graph.id(), from.algorithm(), from.params(), from.seed(), from.timeLimit(), null);
      write
          .content(run.proof())
          .add(
              1,
              run.result() == null ? 0 : run.result().size(),
              store ->
                  store
                      .runs()
                      .insertEnded(
                          Runs.plan(job.owner().id(), graph, spec, experiment.id(), null),
                          run.outcome()));
    }
    return write.commit(store -> experiment);
  }

  /**
   * A bound that could not be checked in time is still false if a verified schedule is shorter. It
   * runs with the archive's own schedules stored.
   */
  private void refuseRefutedBounds(Store store, Map<String, StoredGraph> graphs) {
    for (Spooled run : runs) {
      StoredRun.Summary summary = run.bare().summary();
      if (summary != null && summary.lowerBound() != null && !summary.proofChecked()) {
        StoredGraph graph = requireNonNull(graphs.get(run.spec().graphId()));
        Integer shortest =
            store.runs().bestKnown(graph.id(), Runs.rivalsOf(run.spec())).interval().upper();
        if (shortest != null && shortest < summary.lowerBound()) {
          throw Refusal.badInput(
              "A run on "
                  + run.spec().graphId()
                  + " claims the lower bound "
                  + summary.lowerBound()
                  + ", but a schedule of length "
                  + shortest
                  + " burns that graph.");
        }
      }
    }
  }
}
