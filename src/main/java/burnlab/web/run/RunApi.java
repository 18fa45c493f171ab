package burnlab.web.run;

import burnlab.burn.Algorithm;
import burnlab.burn.Parameter;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.Runs;
import burnlab.lab.run.SubmittedSchedule;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.RunStart;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.web.graph.SubmitPages;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Json;
import burnlab.web.http.Problems;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;

/** The JSON API for runs. */
public final class RunApi {
  private static final int UNBURNED_LISTED = 10_000;

  private final Lab lab;

  public RunApi(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    routes.get("/api/algorithms", Access.MEMBER, RunApi::algorithms);
    routes.get("/api/runs", Access.MEMBER, this::list);
    routes.post("/api/runs", Access.MEMBER, this::start);
    routes.post("/api/graphs/{id}/schedules", Access.MEMBER, this::submit);
    routes.get(
        "/api/runs/{id}",
        Access.READER,
        ctx -> Json.send(ctx, withResult(lab, lab.runs().get(ctx.pathParam("id")))));
    routes.post(
        "/api/runs/{id}/cancel",
        Access.OWNER,
        ctx -> Json.send(ctx, withResult(lab, lab.runs().cancel(ctx.pathParam("id")))));
  }

  private void list(Context ctx) {
    Listing.Slice<StoredRun> slice = lab.read().runSearch().list(Requests.listing(ctx));
    ObjectNode answer = Json.object();
    ArrayNode rows = answer.putArray("runs");
    slice.rows().forEach(run -> rows.add(json(run)));
    Json.send(ctx, answer.put("more", slice.more()));
  }

  private void start(Context ctx) throws IOException {
    JsonNode body =
        Json.body(ctx, "graph", "algorithm", "params", "seed", "timeLimit", "workLimit", "from");
    String from = Json.text(body, "from").strip();
    boolean graphImplied =
        !body.hasNonNull("graph") && !from.isEmpty() && !from.equals(Runs.BEST_KNOWN);
    RunRequest request =
        new RunRequest(
            graphImplied ? lab.runs().get(from).spec().graphId() : Json.required(body, "graph"),
            Json.text(body, "algorithm"),
            Json.textsByName(body, "params"),
            Json.text(body, "seed"),
            Json.text(body, "timeLimit"),
            Json.text(body, "workLimit"));
    String id = lab.runs().start(AccessControl.person(ctx), request, from);
    ctx.header("Location", "/api" + Kind.RUN.path(id));
    Json.send(ctx.status(202), withResult(lab, lab.runs().get(id)));
  }

  private void submit(Context ctx) throws IOException {
    StoredGraph stored = lab.graphs().get(ctx.pathParam("id"));
    Graph graph = lab.graphs().load(stored);
    SubmittedSchedule schedule =
        SubmittedSchedule.of(graph, Json.texts(Json.body(ctx, "schedule"), "schedule"));
    if (schedule.valid()) {
      String id = SubmitPages.store(ctx, lab, stored, schedule);
      ctx.header("Location", "/api" + Kind.RUN.path(id));
      Json.send(ctx.status(201), withResult(lab, lab.runs().get(id)));
    } else {
      ObjectNode problem = Problems.json(422, schedule.verdict(graph));
      problem.put("unburnedCount", schedule.unburned().length);
      schedule.firstUnburned(graph, UNBURNED_LISTED).forEach(problem.putArray("unburned")::add);
      Problems.send(ctx, problem);
    }
  }

  private static void algorithms(Context ctx) {
    ObjectNode answer = Json.object().put("default", Catalogue.DEFAULT);
    ArrayNode all = answer.putArray("algorithms");
    for (Algorithm algorithm : Catalogue.all()) {
      ArrayNode parameters =
          all.addObject()
              .put("id", algorithm.id())
              .put("title", algorithm.title())
              .put("summary", algorithm.summary())
              .putArray("parameters");
      for (Parameter parameter : algorithm.parameters()) {
        parameters
            .addObject()
            .put("name", parameter.name())
            .put("help", parameter.help())
            .putPOJO("default", parameter.defaultValue());
      }
    }
    Json.send(ctx, answer);
  }

  public static ObjectNode withResult(Lab lab, StoredRun run) {
    ObjectNode json = json(run);
    RunStart.Origin origin = lab.read().runs().starts().origin(run.id());
    if (!origin.equals(RunStart.Origin.NONE)) {
      json.put("scheduleFrom", origin.scheduleFrom()).put("boundFrom", origin.boundFrom());
    }
    return json.set("result", lab.runs().result(run).orElse(null));
  }

  private static ObjectNode json(StoredRun run) {
    ObjectNode json =
        Json.object()
            .put("id", run.id())
            .put("status", run.status().id())
            .put("graph", run.spec().graphId())
            .put("experiment", run.experimentId())
            .put("algorithm", run.spec().algorithm())
            .put("seed", run.spec().seed())
            .put("timeLimit", run.spec().timeLimit().toMillis() / 1000.0)
            .put("createdAt", run.item().createdAt().toString())
            .put("startedAt", Objects.toString(run.startedAt(), null))
            .put("finishedAt", Objects.toString(run.finishedAt(), null))
            .put("error", run.error());
    StoredRun.Progress progress = run.progress();
    if (progress != null) {
      json.putObject("progress")
          .put("length", progress.length() == 0 ? null : Integer.valueOf(progress.length()))
          .put("lowerBound", progress.lowerBound())
          .put("activity", progress.activity());
    }
    return json;
  }
}
