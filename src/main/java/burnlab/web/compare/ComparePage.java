package burnlab.web.compare;

import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.picture.plot.LinePlot;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredRun;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Downloads;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.result.LoadedRun;
import burnlab.web.view.RunRow;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Runs side by side. A visitor must sign in unless every one of them is published. */
public final class ComparePage {
  private static final Pattern COMMA = Pattern.compile(",");

  private final Lab lab;
  private final Pictures pictures;

  public ComparePage(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  public void addTo(Routes routes) {
    routes.get("/compare", Access.EVERYONE, this::show);
    routes.get(
        "/compare/curves.svg",
        Access.EVERYONE,
        ctx -> Downloads.sendText(ctx, "curves.svg", Downloads.SVG, curves(comparison(ctx))));
  }

  private void show(Context ctx) {
    Comparison comparison = comparison(ctx);
    if (ctx.queryParams("runs").size() > 1) {
      // Ticked boxes repeat the parameter; the address to share has one list.
      Views.seeOther(ctx, "/compare" + comparison.query());
    } else {
      Views.render(ctx, "compare/show", new CompareView(comparison, curves(comparison)));
    }
  }

  private Comparison comparison(Context ctx) {
    List<String> ids =
        ctx.queryParams("runs").stream()
            .flatMap(COMMA::splitAsStream)
            .map(UserText::nameFrom)
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList();
    if (ids.size() > Listing.PAGE_SIZE) {
      throw Refusal.badInput(
          "Compare at most "
              + Listing.PAGE_SIZE
              + " runs, not "
              + ids.size()
              + ". An experiment summarises more.");
    }
    if (!AccessControl.page(ctx).member()
        && (ids.isEmpty() || !ids.stream().allMatch(this::openToVisitors))) {
      AccessControl.person(ctx);
    }
    List<StoredRun> runs = new ArrayList<>();
    for (String id : ids) {
      try {
        runs.add(lab.runs().get(id));
      } catch (Refusal missing) {
        // A shared link outlives some of its runs.
        if (missing.reason() != Refusal.Reason.DELETED) {
          throw missing;
        }
      }
    }
    if (runs.isEmpty() && !ids.isEmpty()) {
      throw lab.items().missing(Kind.RUN, ids.get(0));
    }
    List<String> graphIds = runs.stream().map(run -> run.spec().graphId()).distinct().toList();
    return new Comparison(
        RunRow.of(lab.read(), runs),
        ids.size() - runs.size(),
        lab.read()
            .runs()
            .bestKnown(
                graphIds,
                Among.BURNING.seenBy(
                    AccessControl.page(ctx).member() ? Audience.MEMBERS : Audience.VISITORS)));
  }

  private boolean openToVisitors(String runId) {
    return lab.items().open(Kind.RUN, runId)
        || lab.read().items().deletedAt(Kind.RUN, runId).isPresent();
  }

  /** On different graphs the curves show shares, since counts would not compare. */
  private String curves(Comparison comparison) {
    boolean counts = comparison.oneGraph();
    LinePlot plot =
        new LinePlot(
            "Vertices burned by each step",
            "Step",
            counts ? "Vertices burned" : "Vertices burned, %");
    for (int i = 0; i < comparison.rows().size(); i++) {
      LoadedRun run = LoadedRun.of(lab, comparison.rows().get(i).run()).orElse(null);
      if (run != null && run.result().schedule() != null) {
        Pictures.Course course = run.course(pictures);
        double unit = counts ? 1 : 100.0 / run.graph().vertexCount();
        plot.line(
            comparison.legend(i),
            course.steps(),
            DoubleStream.of(course.burned()).map(burned -> burned * unit).toArray());
      }
    }
    return plot.svg();
  }
}
