package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.experiment.report.Progress;
import burnlab.lab.request.Refusal;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Listing;
import burnlab.store.model.Status;
import burnlab.store.model.StoredExperiment;
import burnlab.store.query.ExperimentStore;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Json;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Uploads;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The JSON API for experiments. */
final class ExperimentApi {
  private final Lab lab;
  private final Experiments experiments;

  ExperimentApi(Lab lab) {
    this.lab = lab;
    this.experiments = lab.experiments();
  }

  void addTo(Routes routes) {
    routes.get("/api/experiments", Access.MEMBER, this::list);
    routes.post("/api/experiments", Access.MEMBER, this::start);
    routes.post("/api/experiments/import", Access.MEMBER, this::importArchive);
    routes.get("/api/experiments/{id}", Access.READER, ctx -> send(ctx, experiment(ctx)));
    routes.post(
        "/api/experiments/{id}/cancel",
        Access.OWNER,
        ctx -> {
          experiments.cancel(experiment(ctx));
          send(ctx, experiment(ctx));
        });
    routes.post(
        "/api/experiments/{id}/retry",
        Access.OWNER,
        ctx -> {
          experiments.retry(experiment(ctx));
          send(ctx.status(202), experiment(ctx));
        });
  }

  private void list(Context ctx) {
    Listing.Slice<ExperimentStore.Listed> slice =
        lab.read().experiments().list(Requests.listing(ctx));
    ObjectNode answer = Json.object();
    ArrayNode rows = answer.putArray("experiments");
    slice.rows().forEach(row -> rows.add(brief(row.experiment(), row.status())));
    Json.send(ctx, answer.put("more", slice.more()));
  }

  private void start(Context ctx) throws IOException {
    JsonNode body =
        Json.body(
            ctx,
            "name",
            "notes",
            "tags",
            "graphs",
            "graphTags",
            "algorithms",
            "seeds",
            "timeLimit");
    JsonNode seeds =
        body.hasNonNull("seeds")
            ? Json.only(body.path("seeds"), "\"seeds\"", "from", "to")
            : Json.object();
    ExperimentRequest request =
        new ExperimentRequest(
            Json.text(body, "name"),
            Json.text(body, "notes"),
            String.join(",", optionalTexts(body, "tags")),
            optionalTexts(body, "graphs"),
            optionalTexts(body, "graphTags"),
            settings(body.path("algorithms")),
            Json.text(seeds, "from"),
            Json.text(seeds, "to"),
            Json.text(body, "timeLimit"));
    sendNew(ctx.status(202), experiments.start(AccessControl.person(ctx), request));
  }

  private static List<String> optionalTexts(JsonNode body, String field) {
    return body.hasNonNull(field) ? Json.texts(body, field) : List.of();
  }

  private static List<Setting> settings(JsonNode algorithms) {
    if (!algorithms.isArray()) {
      throw Refusal.badInput("The field \"algorithms\" must be an array.");
    }
    List<Setting> settings = new ArrayList<>();
    for (JsonNode entry : algorithms) {
      Json.only(entry, "Each entry of \"algorithms\"", "algorithm", "params");
      settings.add(Settings.of(Json.text(entry, "algorithm"), Json.textsByName(entry, "params")));
    }
    return settings;
  }

  private void importArchive(Context ctx) throws IOException {
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      if (Uploads.hasParts(ctx)) {
        uploads.addParts(ctx, "");
      } else {
        uploads.add("archive.zip", ctx.bodyInputStream());
      }
      sendNew(ctx.status(201), ExperimentForms.importOne(lab, ctx, uploads));
    }
  }

  private void sendNew(Context ctx, StoredExperiment experiment) {
    send(ctx.header("Location", "/api" + experiment.item().path()), experiment);
  }

  private void send(Context ctx, StoredExperiment experiment) {
    Progress progress = experiments.progress(experiment);
    ExperimentDesign design = experiment.design();
    ObjectNode json =
        brief(experiment, progress.status())
            .put("total", progress.total())
            .put("done", progress.ended())
            .put("failed", progress.failed())
            .put("cancelled", progress.cancelled())
            .put("running", progress.running())
            .put("queued", progress.queued())
            .put("timeLimit", design.timeLimitMillis() / 1000.0)
            .putPOJO("graphs", design.graphIds())
            .putPOJO("algorithms", design.settings())
            .putPOJO("submitted", experiments.submitted(experiment));
    json.putObject("seeds").put("from", design.firstSeed()).put("to", design.lastSeed());
    Json.send(ctx, json);
  }

  private static ObjectNode brief(StoredExperiment experiment, Status status) {
    return Json.object()
        .put("id", experiment.id())
        .put("name", experiment.name())
        .put("status", status.id())
        .put("imported", experiment.design().imported())
        .put("createdAt", experiment.item().createdAt().toString());
  }

  private StoredExperiment experiment(Context ctx) {
    return experiments.get(ctx.pathParam("id"));
  }
}
