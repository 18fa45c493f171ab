package burnlab.lab.experiment.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.GraphExport;
import burnlab.format.SpreadsheetCsv;
import burnlab.graph.Graph;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.experiment.report.RunTable;
import burnlab.lab.graph.Graphs;
import burnlab.lab.graph.ReadingSummary;
import burnlab.lab.run.Proofs;
import burnlab.lab.run.Runs;
import burnlab.store.Store;
import burnlab.store.model.ExactJson;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Sha256;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams an experiment as a zip file that needs nothing else to be verified. */
final class ArchiveWriter {
  private static final String README =
      """
      An experiment on graph burning, exported by Burnlab.

      experiment.json  its name, graphs, algorithms, parameters, seeds and time limit
      graphs/          each graph, as an edge list or, if it has coordinates, as GraphML
      runs.jsonl       one run a line; "result" holds the schedule and the certificate
      proofs/          the proof of each run whose certificate is not all of it, named by its "proof"
      check_proof.py   checks a graph, a schedule and a proof, with Python alone
      runs.csv         the same runs as a table
      SHA256SUMS       for "sha256sum -c"

      To verify everything, import this file on the Experiments page of any Burnlab.
      To verify one run, save its line as RUN.json and use either of these, with the files it names:
        python3 check_proof.py GRAPH RUN.json [PROOF]
        burnlab verify GRAPH RUN.json [--proof PROOF]
      """;

  private final Store store;
  private final Graphs loader;
  private final Runs runs;
  private final StoredExperiment experiment;
  private final ZipOutputStream zip;
  private final StringBuilder checksums = new StringBuilder();
  private final Map<String, String> fileByGraph = new HashMap<>();
  private final Map<String, ReadingSummary> readings = new HashMap<>();
  private final Set<String> submitted = new LinkedHashSet<>();
  private final List<String> runsWithProofs = new ArrayList<>();
  private int submittedRuns;

  @FunctionalInterface
  private interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  ArchiveWriter(
      Store store, Graphs loader, Runs runs, StoredExperiment experiment, OutputStream out) {
    this.store = store;
    this.loader = loader;
    this.runs = runs;
    this.experiment = experiment;
    this.zip = new ZipOutputStream(out, UTF_8);
  }

  void write(String link) throws IOException {
    add("README.txt", out -> out.write(README.getBytes(UTF_8)));
    ObjectNode manifest = manifest(link);
    addGraphs(manifest.putArray("graphs"));
    add(ArchiveFormat.RUNS, this::writeRuns);
    for (String runId : runsWithProofs) {
      byte[] proof = store.attachments().find(runId).orElseThrow();
      add(proofFile(runId), out -> Proofs.gunzip(proof, out));
    }
    add(Proofs.CHECKER, Proofs::writeChecker);
    submitted.forEach(manifest.putArray("submitted")::add);
    manifest.put("submittedRuns", submittedRuns);
    add(
        ArchiveFormat.MANIFEST,
        out ->
            out.write(
                ExactJson.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest)));
    add(
        "runs.csv",
        out -> {
          try (SpreadsheetCsv csv = new SpreadsheetCsv(out)) {
            RunTable.of(store, experiment).writeCsv(csv);
          }
        });
    add(ArchiveFormat.CHECKSUMS, out -> out.write(checksums.toString().getBytes(UTF_8)));
    zip.finish();
  }

  private ObjectNode manifest(String link) {
    ExperimentDesign design = experiment.design();
    ObjectNode manifest =
        ExactJson.MAPPER
            .createObjectNode()
            .put("format", ArchiveFormat.NAME)
            .put("formatVersion", ArchiveFormat.VERSION)
            .put("version", design.version())
            .put("link", link)
            .put("name", experiment.name())
            .put("notes", experiment.item().notes())
            .put("timeLimit", BigDecimal.valueOf(design.timeLimitMillis(), 3));
    store.tags().of(experiment.item()).forEach(manifest.putArray("tags")::add);
    manifest.putObject("seeds").put("from", design.firstSeed()).put("to", design.lastSeed());
    ArrayNode algorithms = manifest.putArray("algorithms");
    design
        .settings()
        .forEach(it -> ArchiveFormat.put(algorithms.addObject(), it.algorithm(), it.params()));
    return manifest;
  }

  private void addGraphs(ArrayNode listed) throws IOException {
    Map<String, StoredGraph> graphs = store.graphs().byId(experiment.design().graphIds());
    for (String id : experiment.design().graphIds()) {
      StoredGraph stored = graphs.get(id);
      if (stored != null) {
        Graph graph = loader.load(stored);
        GraphExport format =
            graph.coordinates() == null ? GraphExport.EDGE_LIST : GraphExport.GRAPHML;
        String file = "graphs/" + id + "." + format.extension();
        add(file, out -> format.write(graph, out));
        fileByGraph.put(id, file);

        listed.addObject().put("file", file).put("name", stored.name());
      }
    }
  }

  private void writeRuns(OutputStream out) throws IOException {
    for (StoredRun run : store.runsOf(experiment.id()).all()) {
      RunSpec spec = run.spec();
      Setting setting = spec.setting();
      if (Settings.isSubmitted(setting)) {
        submitted.add(Settings.name(setting));
        submittedRuns++;
      }
      ObjectNode line =
          ExactJson.MAPPER
              .createObjectNode()
              .put("run", run.id())
              .put("graph", fileByGraph.get(spec.graphId()));
      ArchiveFormat.put(line, spec.algorithm(), spec.params())
          .put("seed", spec.seed())
          .put("status", run.status().id())
          .put("error", run.error())
          .set(
              "result",
              runs.result(
                      run, id -> readings.computeIfAbsent(id, it -> loader.summary(loader.get(it))))
                  .orElse(null));
      // Until a run has a result, what is stored is the proof of its checkpoint.
      if (run.summary() != null && store.attachments().exists(run.id())) {
        runsWithProofs.add(run.id());
        line.put("proof", proofFile(run.id()));
      }
      if (run.summary() != null && run.summary().proof() == ProofStatus.ROUNDED) {
        line.put("rounded", true);
      }
      out.write(ExactJson.MAPPER.writeValueAsBytes(line));
      out.write('\n');
    }
  }

  private static String proofFile(String runId) {
    return "proofs/" + runId + ".txt";
  }

  private void add(String name, Body content) throws IOException {
    Sha256 hash = new Sha256();
    zip.putNextEntry(new ZipEntry(name));
    OutputStream out = new BufferedOutputStream(hash.watching(zip));
    content.writeTo(out);
    out.flush();
    zip.closeEntry();
    checksums.append(hash.hex()).append("  ").append(name).append('\n');
  }
}
