package burnlab.lab.experiment;

import static java.util.Objects.requireNonNull;

import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.internal.input.LengthsOption;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.graph.PreparedGraph;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.run.Runs;
import burnlab.store.Store;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;

/** Imports an archive: all of it is verified first, then stored in one transaction. */
public final class ArchiveImport {
  // More than a reader ever says, and little enough to store.
  private static final int MAX_WARNINGS = 50;
  private static final int MAX_CHARACTERS = 2000;

  /** The limits suppose that one import has the heap to itself. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final Lab lab;
  private final Person owner;
  private final ArchiveFiles files;
  private final ArchiveManifest manifest;
  private final ArchiveCheck check;
  private final Map<String, PreparedGraph> prepared = new LinkedHashMap<>();

  /** For each graph, what its first result says of how it was read. */
  private final Map<String, JsonNode> readings = new HashMap<>();

  private final Cache<String, Graph> decoded =
      Caffeine.newBuilder().softValues().maximumSize(8).build();

  /** Without their results and proofs, which wait on disk in the same order. */
  private final List<ArchiveCheck.Checked> runs = new ArrayList<>();

  private ArchiveImport(Lab lab, Person owner, ArchiveFiles files) throws IOException {
    this.lab = lab;
    this.owner = owner;
    this.files = files;
    files.check(lab.caps().limits().unpackedBytes());
    this.manifest = ArchiveManifest.read(files, owner, lab.caps().queuedRuns());
    this.check = new ArchiveCheck(files, manifest, this::graph);
  }

  public static StoredExperiment of(Lab lab, Person owner, Path archive) throws IOException {
    synchronized (ONE_AT_A_TIME) {
      try (ArchiveFiles files = new ArchiveFiles(archive);
          Upload results = Upload.empty("results")) {
        ArchiveImport reading = new ArchiveImport(lab, owner, files);
        reading.verify(results.path());
        lab.database().requireSpace(4 * (Files.size(archive) + Files.size(results.path())));
        return lab.imports().commit(store -> reading.store(store, results.path()));
      } catch (Refusal refusal) {
        throw refused(refusal.reason(), refusal.getMessage());
      } catch (ZipException | EOFException damaged) {
        throw refused(Refusal.Reason.BAD_INPUT, "The zip file is damaged: " + damaged.getMessage());
      }
    }
  }

  private static Refusal refused(Refusal.Reason reason, String why) {
    return new Refusal(reason, "The archive was refused, and nothing was stored. " + why);
  }

  private void verify(Path results) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(results)))) {
      files.eachLine(
          ArchiveFormat.RUNS,
          line -> {
            JsonNode json = ArchiveFormat.parse(line);
            if (json.path("result") instanceof ObjectNode result) {
              readings.computeIfAbsent(
                  json.path("graph").asText(),
                  file -> result.deepCopy().retain("lengths", "warnings"));
            }
            ArchiveCheck.Checked run = check.check(json);
            RunOutcome outcome = run.outcome();
            if (outcome.result() != null) {
              spool(out, ArchiveFormat.JSON.writeValueAsBytes(outcome.result()));
              spool(out, outcome.proof() == null ? new byte[0] : outcome.proof());
            }
            runs.add(
                new ArchiveCheck.Checked(
                    run.spec(),
                    new RunOutcome(
                        outcome.status(), outcome.summary(), null, null, outcome.error())));
          });
    }
    manifest.graphNames().keySet().stream()
        .filter(file -> !prepared.containsKey(file))
        .forEach(this::graph);
  }

  private static void spool(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static RunOutcome withSpooled(RunOutcome outcome, DataInputStream in) throws IOException {
    JsonNode result = ArchiveFormat.JSON.readTree(in.readNBytes(in.readInt()));
    byte[] proof = in.readNBytes(in.readInt());
    return new RunOutcome(
        outcome.status(), outcome.summary(), result, proof.length == 0 ? null : proof, null);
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
          lab.caps().limits(),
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

  private StoredExperiment store(Store store, Path results) {
    Map<String, StoredGraph> graphs = new LinkedHashMap<>();
    for (String file : manifest.graphNames().keySet()) {
      PreparedGraph.Added added =
          requireNonNull(prepared.get(file)).storeIn(store, owner, null, null);
      graphs.put(file, added.graph());
      if (added.created() && check.rounded(file)) {
        store.runs().proofs().markRounded(added.graph().id());
      }
    }
    List<String> graphIds = graphs.values().stream().map(StoredGraph::id).distinct().toList();
    if (graphIds.size() < graphs.size()) {
      throw Refusal.badInput("Two of its files hold the same graph.");
    }
    StoredExperiment experiment =
        new StoredExperiment(
            manifest.item(),
            manifest.plan().design().on(graphIds),
            manifest.plan().runs() + manifest.submittedRuns());
    store.experiments().insert(experiment);
    store.tags().replace(experiment.item(), manifest.tags());
    try (DataInputStream spooled =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(results)))) {
      for (ArchiveCheck.Checked run : runs) {
        RunSpec from = run.spec();
        StoredGraph graph = requireNonNull(graphs.get(from.graphId()));
        RunSpec spec =
            new RunSpec(
                graph.id(), from.algorithm(), from.params(), from.seed(), from.timeLimit(), null);
        RunOutcome outcome = run.outcome();
        store
            .runs()
            .insertEnded(
                Runs.plan(owner, graph, spec, experiment.id(), null),
                outcome.summary() == null ? outcome : withSpooled(outcome, spooled));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return experiment;
  }
}
