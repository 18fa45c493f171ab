package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.ExampleExperiment;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Plan;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.request.UserText;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.GraphStore;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Uploads;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The forms that add an experiment: a new one, the ready-made one, or one from an archive. */
final class ExperimentForms {
  private static final Map<String, List<String>> DEFAULTS =
      Map.of("algorithm", List.of("best", "alpha-approx"), "from", List.of("1"));

  private final Lab lab;
  private final Experiments experiments;

  ExperimentForms(Lab lab) {
    this.lab = lab;
    this.experiments = lab.experiments();
  }

  void addTo(Routes routes) {
    routes.get("/experiments/new", Access.MEMBER, this::fresh);
    routes.post("/experiments/count", Access.MEMBER, ctx -> show(ctx, ctx.formParamMap(), ""));
    routes.post("/experiments", Access.MEMBER, this::submit);
    routes.post(
        "/experiments/example",
        Access.MEMBER,
        ctx ->
            start(
                ctx,
                RequestJobs.run(
                    ctx,
                    lab,
                    "Generating the example’s graphs",
                    job -> ExampleExperiment.prepare(job, lab.generatedGraphs(), lab.caps()))));
    routes.get(
        "/experiments/import",
        Access.MEMBER,
        ctx -> Views.render(ctx, "experiment/upload", Form.EMPTY));
    routes.post("/experiments/import", Access.MEMBER, this::importArchive);
  }

  private void fresh(Context ctx) {
    String original = Requests.query(ctx).get("clone");
    Map<String, List<String>> fields =
        new HashMap<>(original.isEmpty() ? DEFAULTS : fieldsOf(original(original)));
    fields.putAll(ctx.queryParamMap());
    show(ctx, fields, "");
  }

  private StoredExperiment original(String id) {
    return experiments.get(UserText.nameFrom(id));
  }

  /** The form as it would be filled in to run this experiment again. */
  private Map<String, List<String>> fieldsOf(StoredExperiment original) {
    ExperimentDesign design = original.design();
    Map<String, List<String>> fields = new HashMap<>();
    for (Setting setting : design.settings()) {
      addValue(fields, "algorithm", setting.algorithm());
      setting
          .params()
          .forEach((name, it) -> addValue(fields, setting.algorithm() + "." + name, it));
    }
    if (design.graphIds().size() <= Listing.PAGE_SIZE) {
      fields.put("graph", remainingGraphs(original));
    } else {
      addValue(fields, "graphsOf", original.id());
    }
    addValue(fields, "from", Long.toString(design.firstSeed()));
    addValue(fields, "to", Long.toString(design.lastSeed()));
    addValue(fields, "timeLimit", design.timeLimitSeconds());
    addValue(fields, "notes", original.item().notes());
    fields.put("tags", lab.read().tags().of(original.item()));
    return fields;
  }

  private static void addValue(Map<String, List<String>> fields, String name, String value) {
    List<String> values = fields.computeIfAbsent(name, it -> new ArrayList<>());
    if (!values.contains(value)) {
      values.add(value);
    }
  }

  private List<String> remainingGraphs(StoredExperiment experiment) {
    List<String> ids = experiment.design().graphIds();
    return ids.stream().filter(lab.read().graphs().byId(ids)::containsKey).toList();
  }

  private void submit(Context ctx) throws Exception {
    Form typed = Requests.form(ctx);
    // Without JavaScript, Enter in the search box presses the same button as in any other field.
    if (typed.values().containsKey("enter") && !typed.get("q").equals(typed.get("searched"))) {
      show(ctx, ctx.formParamMap(), "");
    } else {
      Requests.submit(
          ctx,
          form -> start(ctx, request(ctx.formParamMap())),
          form -> show(ctx, ctx.formParamMap(), form.error()));
    }
  }

  private void start(Context ctx, ExperimentRequest request) {
    Views.seeOther(ctx, experiments.start(AccessControl.person(ctx), request).item().path());
  }

  private void show(Context ctx, Map<String, List<String>> fields, String error) {
    Plan plan = null;
    String obstacle = "";
    try {
      plan = experiments.plan(request(fields));
    } catch (Refusal refusal) {
      obstacle = refusal.getMessage();
    }
    GraphStore store = lab.read().graphs();
    Form form = joined(fields).withError(error);
    Listing.Slice<StoredGraph> found =
        store.list(new Listing(Map.of("q", UserText.nameFrom(form.get("q")))));
    // Ticked graphs stay on the form whatever is searched for.
    List<String> ticked = all(fields, "graph").stream().map(UserText::nameFrom).toList();
    Map<String, StoredGraph> others = store.byId(ticked);
    found.rows().forEach(graph -> others.remove(graph.id()));
    List<StoredGraph> graphs =
        Stream.concat(
                ticked.stream().distinct().map(others::get).filter(Objects::nonNull),
                found.rows().stream())
            .toList();
    Views.render(
        ctx,
        "experiment/form",
        new ExperimentFormView(
            form,
            fields,
            graphs,
            found.more(),
            store.countByTag(),
            plan,
            obstacle,
            lab.read().experiments().find(UserText.nameFrom(form.get("clone"))).orElse(null)));
  }

  private ExperimentRequest request(Map<String, List<String>> fields) {
    Form form = joined(fields);
    List<Setting> settings = new ArrayList<>();
    for (String algorithm : all(fields, "algorithm")) {
      settings.addAll(Settings.combinations(algorithm, new TreeMap<>(form.under(algorithm))));
    }
    List<String> graphIds = new ArrayList<>();
    all(fields, "graphsOf").forEach(id -> graphIds.addAll(remainingGraphs(original(id))));
    graphIds.addAll(all(fields, "graph"));
    return experiments.withSuggestedSeeds(
        new ExperimentRequest(
            form.get("name"),
            form.get("notes"),
            form.get("tags"),
            graphIds,
            all(fields, "tag"),
            settings,
            form.get("from"),
            form.get("to"),
            form.get("timeLimit")));
  }

  private static List<String> all(Map<String, List<String>> fields, String name) {
    return fields.getOrDefault(name, List.of()).stream()
        .filter(value -> !value.isBlank())
        .distinct()
        .toList();
  }

  /** A parameter's ticked choices read like a typed list. */
  private static Form joined(Map<String, List<String>> fields) {
    Map<String, String> values = new HashMap<>();
    fields.forEach((name, each) -> values.put(name, String.join(",", each)));
    return new Form(values, "");
  }

  private void importArchive(Context ctx) throws IOException {
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      uploads.addParts(ctx, "");
      Views.seeOther(ctx, importOne(lab, ctx, uploads).item().path());
    } catch (Refusal refusal) {
      Views.render(
          ctx.status(refusal.reason().status()),
          "experiment/upload",
          Form.EMPTY.withError(refusal.getMessage()));
    }
  }

  static StoredExperiment importOne(Lab lab, Context ctx, Uploads uploads) throws IOException {
    if (uploads.files().size() != 1) {
      throw Refusal.badInput("Choose one archive to import.");
    }
    Upload archive = uploads.files().get(0);
    return RequestJobs.run(
        ctx, lab, "Importing " + archive.name(), job -> lab.archives().read(job, archive));
  }
}
