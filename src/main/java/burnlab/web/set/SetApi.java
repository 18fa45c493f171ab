package burnlab.web.set;

import burnlab.generator.GeneratorCatalogue;
import burnlab.generator.Sweep;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.set.GraphSets;
import burnlab.lab.set.SetReport;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.query.Audience;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Json;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Routes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;

/** The JSON API for sets. Every route answers with the set as it stands. */
final class SetApi {
  private final Lab lab;
  private final GraphSets sets;

  SetApi(Lab lab) {
    this.lab = lab;
    this.sets = lab.sets();
  }

  void addTo(Routes routes) {
    routes.post("/api/graphs/generate", Access.MEMBER, this::generate);
    routes.post(
        "/api/sets",
        Access.MEMBER,
        ctx -> created(ctx, ofTag(ctx, lab, Json.required(Json.body(ctx, "tag"), "tag"))));
    routes.get("/api/sets/{id}", Access.READER, ctx -> send(ctx, sets.get(ctx.pathParam("id"))));
    routes.post("/api/sets/{id}/solve", Access.OWNER, this::solve);
  }

  static StoredSet ofTag(Context ctx, Lab lab, String tag) {
    return RequestJobs.run(ctx, lab, "Making a set", job -> lab.sets().ofTag(job, tag));
  }

  private void generate(Context ctx) throws IOException {
    JsonNode body = Json.body(ctx, "generator", "params", "seed");
    try {
      Sweep sweep =
          sets.sweep(
              GeneratorCatalogue.byId(Json.required(body, "generator")),
              Json.textsByName(body, "params"),
              Json.text(body, "seed"));
      created(
          ctx,
          RequestJobs.run(
              ctx, lab, "Generating " + sweep.name(), job -> sets.generate(job, sweep)));
    } catch (IllegalArgumentException rejection) {
      throw Refusal.of(rejection);
    }
  }

  private void solve(Context ctx) throws IOException {
    StoredSet set = sets.get(ctx.pathParam("id"));
    String timeLimit =
        ctx.bodyAsBytes().length == 0 ? "" : Json.text(Json.body(ctx, "timeLimit"), "timeLimit");
    boolean started = sets.solve(AccessControl.person(ctx), set, timeLimit).isPresent();
    send(ctx.status(started ? 202 : 200), set);
  }

  private void created(Context ctx, StoredSet set) {
    send(ctx.status(201).header("Location", "/api" + set.item().path()), set);
  }

  private void send(Context ctx, StoredSet set) {
    ObjectNode json =
        Json.object().put("id", set.id()).put("name", set.item().name()).put("tag", set.tag());
    json.put("pendingRuns", lab.read().sets().countPendingRuns(set));
    ArrayNode experiments = json.putArray("experiments");
    Audience audience = AccessControl.page(ctx).audience(set.item());
    sets.experiments(set, audience).forEach(experiment -> experiments.add(experiment.id()));
    SetReport report = sets.report(set, audience);
    json.put("violations", report.violations().size());
    ArrayNode graphs = json.putArray("graphs");
    for (StoredSet.MemberState entry : report.present()) {
      StoredGraph graph = SetReport.graph(entry);
      ObjectNode row = graphs.addObject().put("id", graph.id()).put("name", entry.name());
      report.params(entry).forEach(row.putObject("params")::put);
      row.put("vertices", graph.vertices())
          .put("edges", graph.edges())
          .put("lowerBound", entry.bounds().lower())
          .put("length", entry.bounds().upper())
          .put("burningNumber", entry.bounds().value());
    }
    Json.send(ctx, json);
  }
}
