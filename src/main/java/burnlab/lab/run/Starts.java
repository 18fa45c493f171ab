package burnlab.lab.run;

import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.request.Refusal;
import burnlab.store.Store;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Content;
import burnlab.store.model.RunSpec;
import burnlab.store.model.RunStart;
import burnlab.store.model.RunStart.Origin;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Copies a new run's start from earlier runs, so that deleting those later takes nothing away. */
final class Starts {
  private Starts() {}

  /** A start that is yet to be stored with its run. */
  record Planned(Origin origin, RunStart start) {}

  static Planned fromRun(Store store, RunSpec spec, StoredRun earlier) {
    requireSuitable(spec);
    if (!earlier.spec().graphId().equals(spec.graphId())) {
      throw Refusal.badInput("Run " + earlier.id() + " is on another graph.");
    }
    if (earlier.summary() == null || !Runs.rivalsOf(earlier.spec()).equals(Runs.rivalsOf(spec))) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "Run " + earlier.id() + " has no schedule or bound to start from.");
    }
    return copy(store, new Origin(earlier.id(), earlier.id()));
  }

  /** Empty if the lab knows nothing of the graph. */
  static Optional<Planned> fromBestKnown(Store store, RunSpec spec) {
    requireSuitable(spec);
    BestKnown known = store.runs().bestKnown(spec.graphId(), Runs.rivalsOf(spec));
    Origin origin = new Origin(known.upperRun(), known.lowerRun());
    return origin.equals(Origin.NONE) ? Optional.empty() : Optional.of(copy(store, origin));
  }

  /** Where a finished run began, or, if it has no result, where it would have begun next. */
  static Optional<Planned> forReplay(Store store, String runId, @Nullable JsonNode result) {
    Optional<RunStart> start;
    if (result == null) {
      start =
          store
              .runs()
              .starts()
              .find(runId)
              .map(it -> new RunStart(it.json(), it.proof(), Duration.ZERO));
    } else if (result.get(WarmStart.FIELD) instanceof ObjectNode json) {
      // The proof of a bound that the run raised is gone, and is found again from its witnesses.
      boolean sameBound = json.path("lowerBound").asInt() == result.path("lowerBound").asInt();
      start =
          Optional.of(new RunStart(json, sameBound ? proof(store, runId) : null, Duration.ZERO));
    } else {
      start = Optional.empty();
    }
    return start.map(it -> new Planned(store.runs().starts().origin(runId), it));
  }

  static RunStart encode(Graph graph, WarmStart start, Duration spent) {
    return new RunStart(start.write(graph), Proofs.gzip(graph, start.certificate()), spent);
  }

  static WarmStart decode(Graph graph, RunStart stored) {
    WarmStart start = WarmStart.read(graph, stored.json());
    Content proof = stored.proof();
    return proof == null ? start : start.with(Proofs.read(graph, proof.bytes()));
  }

  private static Planned copy(Store store, Origin origin) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Content proof = null;
    if (origin.scheduleFrom() != null) {
      json.setAll(result(store, origin.scheduleFrom()).retain("schedule"));
    }
    if (origin.boundFrom() != null) {
      json.setAll(result(store, origin.boundFrom()).retain("lowerBound", "certificate"));
      proof = proof(store, origin.boundFrom());
    }
    return new Planned(origin, new RunStart(json, proof, Duration.ZERO));
  }

  private static @Nullable Content proof(Store store, String runId) {
    return store.attachments().find(runId).map(Content::of).orElse(null);
  }

  private static ObjectNode result(Store store, String runId) {
    return (ObjectNode)
        store
            .runs()
            .result(runId)
            .orElseThrow(
                () -> new Refusal(Refusal.Reason.CONFLICT, "Run " + runId + " was just deleted."));
  }

  private static void requireSuitable(RunSpec spec) {
    try {
      WarmStart.requireSuitable(Catalogue.byId(spec.algorithm()));
    } catch (IllegalArgumentException unsuitable) {
      throw Refusal.of(unsuitable);
    }
  }
}
