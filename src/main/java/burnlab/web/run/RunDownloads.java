package burnlab.web.run;

import burnlab.burn.result.WarmStart;
import burnlab.burn.verify.Fire;
import burnlab.format.BurnGraphMl;
import burnlab.format.GraphExport;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.run.Proofs;
import burnlab.store.model.ExactJson;
import burnlab.store.model.StoredRun;
import burnlab.web.graph.GraphDownloads;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Downloads;
import burnlab.web.http.Routes;
import burnlab.web.result.LoadedRun;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;

/** A run as files. */
public final class RunDownloads {
  /** Holds every graph exactly, so the command on a run's page needs no import options. */
  static final GraphExport GRAPH_FORMAT = GraphExport.EDGE_LIST;

  static final String START_ENDING = "-start.json";

  private final Lab lab;
  private final Pictures pictures;

  public RunDownloads(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  @FunctionalInterface
  private interface Download {
    void send(Context ctx, LoadedRun run) throws IOException;
  }

  public void addTo(Routes routes) {
    add(routes, "result.json", RunDownloads::result);
    add(routes, "start.json", RunDownloads::start);
    add(routes, "schedule.csv", this::schedule);
    addWithGraph(
        routes, "vertices.csv", (ctx, it) -> Presenters.of(it, pictures).sendVertices(ctx));
    addWithGraph(routes, "fire.graphml", RunDownloads::graphMl);
    ProofDownloads proofs = new ProofDownloads(lab);
    add(routes, "proof", proofs::proof);
    addWithGraph(routes, "proof.lp", proofs::integerProgram);
    add(routes, Proofs.CHECKER, (ctx, it) -> ProofDownloads.checker(ctx));
    addWithGraph(routes, "fire.tex", this::tikz);
    addWithGraph(routes, "drawing.json", this::drawing);
    for (String plot : List.of("curve", "shares", "steps")) {
      add(routes, "plots/" + plot + ".svg", (ctx, it) -> plot(ctx, it, plot));
    }
    routes.get(
        "/runs/{id}/graph",
        Access.READER,
        ctx -> {
          StoredRun run = lab.runs().get(ctx.pathParam("id"));
          AccessControl.requireGraphsOf(ctx, lab, run.item());
          GraphDownloads.send(ctx, lab, lab.graphs().get(run.spec().graphId()), GRAPH_FORMAT);
        });
  }

  /** For a file that shows the graph, or each of its vertices. */
  private void addWithGraph(Routes routes, String file, Download download) {
    add(
        routes,
        file,
        (ctx, it) -> {
          AccessControl.requireGraphsOf(ctx, lab, it.run().item());
          download.send(ctx, it);
        });
  }

  private void add(Routes routes, String file, Download download) {
    routes.get(
        "/runs/{id}/" + file,
        Access.READER,
        ctx -> download.send(ctx, LoadedRun.require(lab, ctx.pathParam("id"))));
  }

  private static void result(Context ctx, LoadedRun it) throws IOException {
    String json = ExactJson.MAPPER.writeValueAsString(it.json()) + "\n";
    Downloads.sendText(ctx, it.fileName(".json"), "application/json", json);
  }

  private static void start(Context ctx, LoadedRun it) throws IOException {
    if (!it.json().hasNonNull(WarmStart.FIELD)) {
      throw new Refusal(Refusal.Reason.CONFLICT, "This run was neither continued nor resumed.");
    }
    String json = ExactJson.MAPPER.writeValueAsString(it.json().get(WarmStart.FIELD)) + "\n";
    Downloads.sendText(ctx, it.fileName(START_ENDING), "application/json", json);
  }

  private void schedule(Context ctx, LoadedRun it) throws IOException {
    int[] schedule = it.schedule();
    int[] shares = it.course(pictures).shares();
    Downloads.csv(
        ctx,
        it.fileName("-schedule.csv"),
        csv -> {
          csv.row("step", "vertex", "radius", "reachedFirst");
          for (int i = 0; i < schedule.length; i++) {
            csv.row(i + 1, it.graph().label(schedule[i]), schedule.length - 1 - i, shares[i]);
          }
        });
  }

  private static void graphMl(Context ctx, LoadedRun it) throws IOException {
    Fire fire = Fire.of(it.graph(), it.schedule());
    Downloads.send(
        ctx,
        it.fileName(".graphml"),
        "application/graphml+xml",
        out -> BurnGraphMl.write(it.graph(), it.schedule(), fire::step, out));
  }

  private void drawing(Context ctx, LoadedRun it) {
    pictures.send(ctx, it.stored(), canvas -> Presenters.of(it, pictures).drawing(canvas).toJson());
  }

  private void tikz(Context ctx, LoadedRun it) throws IOException {
    String tex = pictures.tikz(it.stored(), it.graph(), it.schedule());
    Downloads.sendText(ctx, it.fileName(".tex"), "application/x-tex; charset=utf-8", tex);
  }

  private void plot(Context ctx, LoadedRun it, String name) throws IOException {
    String svg =
        Presenters.of(it, pictures)
            .plot(name)
            .orElseThrow(() -> new Refusal(Refusal.Reason.CONFLICT, "This run has no such plot."));
    Downloads.sendText(ctx, it.fileName("-" + name + ".svg"), Downloads.SVG, svg);
  }
}
