package burnlab.web.graph;

import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.SubmittedSchedule;
import burnlab.picture.Drawing;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Among;
import burnlab.web.http.Access;
import burnlab.web.http.Problems;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One's own schedule, typed as labels in the field {@code schedule}, or lit in the picture and sent
 * as indices in {@code vertices}.
 */
public final class SubmitPages {
  private final Lab lab;
  private final Pictures pictures;

  public SubmitPages(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  public void addTo(Routes routes) {
    routes.get("/graphs/{id}/submit", Access.MEMBER, ctx -> show(ctx, Form.EMPTY, List.of()));
    routes.post(
        "/graphs/{id}/submit",
        Access.MEMBER,
        ctx ->
            Requests.submit(
                ctx,
                form -> submit(ctx, form),
                form -> show(ctx, form.with("vertices", ""), List.of())));
    routes.post("/graphs/{id}/attempt", Access.MEMBER, this::attempt);
  }

  private void submit(Context ctx, Form form) {
    StoredGraph stored = graph(ctx);
    Graph graph = lab.graphs().load(stored);
    SubmittedSchedule schedule =
        form.get("vertices").isEmpty()
            ? SubmittedSchedule.parse(graph, form.get("schedule"))
            : SubmittedSchedule.of(graph, lit(graph, form).mapToObj(graph::label).toList());
    if (schedule.valid()) {
      Views.seeOther(ctx, Kind.RUN.path(store(ctx, lab, stored, schedule)));
      return;
    }
    String indices =
        Arrays.stream(schedule.vertices())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    show(
        ctx.status(422),
        form.with("vertices", indices).withError(schedule.verdict(graph)),
        schedule.firstUnburned(graph, SubmitView.MAX_UNBURNED + 1));
  }

  /** Returns the id of the schedule's run. */
  public static String store(Context ctx, Lab lab, StoredGraph graph, SubmittedSchedule schedule) {
    return RequestJobs.run(
        ctx,
        lab,
        "Storing a schedule for " + graph.name(),
        job -> lab.runs().submit(job, graph, schedule));
  }

  private void show(Context ctx, Form form, List<String> unburned) {
    StoredGraph graph = graph(ctx);
    Views.render(
        ctx,
        "graph/submit",
        new SubmitView(
            graph,
            lab.read().runs().bestKnown(graph.id(), Among.BURNING).interval().upper(),
            form,
            unburned));
  }

  /** Burns the vertices so far, and one more if a label or a point of the picture names it. */
  private void attempt(Context ctx) {
    StoredGraph stored = graph(ctx);
    Form form = Requests.form(ctx);
    try {
      pictures.send(ctx, stored, canvas -> burn(canvas.graph(), canvas.bare(), form));
    } catch (Refusal refusal) {
      Problems.send(ctx, Problems.json(refusal.reason().status(), refusal.getMessage()));
    }
  }

  private static JsonNode burn(Graph graph, Drawing drawing, Form form) {
    int[] schedule = IntStream.concat(lit(graph, form), next(graph, drawing, form)).toArray();
    Fire fire = Fire.of(graph, schedule);
    return drawing.withFire(schedule, fire::step, fire.burnedByStep()).toUpdateJson();
  }

  private static IntStream lit(Graph graph, Form form) {
    return Arrays.stream(form.get("vertices").split(",", -1))
        .filter(index -> !index.isEmpty())
        .mapToInt(
            text -> {
              long index = RunRequest.wholeNumber("vertex index", text);
              if (index < 0 || index >= graph.vertexCount()) {
                throw Refusal.badInput("The graph has no vertex with the index " + index + ".");
              }
              return (int) index;
            });
  }

  private static IntStream next(Graph graph, Drawing drawing, Form form) {
    String label = form.get("label");
    if (!form.get("x").isEmpty()) {
      long x = RunRequest.wholeNumber("x", form.get("x"));
      return IntStream.of(drawing.vertexNear(x, RunRequest.wholeNumber("y", form.get("y"))));
    } else if (label.isEmpty()) {
      return IntStream.empty();
    }
    int exact = graph.labels().indexOf(label);
    int vertex = exact >= 0 ? exact : graph.labels().indexOf(label.strip());
    if (vertex < 0) {
      throw Refusal.badInput("The graph has no vertex \"" + label + "\".");
    }
    return IntStream.of(vertex);
  }

  private StoredGraph graph(Context ctx) {
    return lab.graphs().get(ctx.pathParam("id"));
  }
}
