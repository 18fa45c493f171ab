package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.report.Report;
import burnlab.store.Store;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredExperiment;
import burnlab.store.query.ExperimentStore;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.About;
import burnlab.web.view.RunRow;
import io.javalin.http.Context;
import java.util.function.Consumer;

/** The list of experiments, an experiment's page, and its buttons. */
final class ExperimentPages {
  private static final int FAILURES_SHOWN = 5;

  private final Lab lab;
  private final Experiments experiments;

  ExperimentPages(Lab lab) {
    this.lab = lab;
    this.experiments = lab.experiments();
  }

  void addTo(Routes routes) {
    routes.get("/experiments", Access.MEMBER, this::list);
    routes.get("/experiments/{id}", Access.READER, this::show);
    routes.post("/experiments/{id}/cancel", Access.OWNER, ctx -> change(ctx, experiments::cancel));
    routes.post("/experiments/{id}/retry", Access.OWNER, ctx -> change(ctx, experiments::retry));
  }

  private void list(Context ctx) {
    Store store = lab.read();
    Listing listing = Requests.listing(ctx);
    Listing.Slice<ExperimentStore.Listed> slice = store.experiments().list(listing);
    Views.render(
        ctx,
        "experiment/list",
        new ExperimentListView(
            listing,
            slice.rows(),
            slice.more(),
            store.experiments().count(listing),
            store.tags().ofEach(slice.rows().stream().map(row -> row.experiment().id()).toList()),
            store.tags().inUse(Kind.EXPERIMENT),
            store.items().ownerNames()));
  }

  private void show(Context ctx) {
    Store store = lab.read();
    StoredExperiment experiment = experiments.get(ctx.pathParam("id"));
    Report report =
        experiments.report(experiment, AccessControl.page(ctx).audience(experiment.item()));
    Views.render(
        ctx,
        "experiment/show",
        new ExperimentView(
            experiment,
            About.of(lab, experiment.item()),
            ExperimentResults.of(report, Requests.listing(ctx)),
            RunRow.of(store, store.runsOf(experiment.id()).firstFailed(FAILURES_SHOWN))));
  }

  private void change(Context ctx, Consumer<StoredExperiment> action) {
    StoredExperiment experiment = experiments.get(ctx.pathParam("id"));
    action.accept(experiment);
    Views.seeOther(ctx, experiment.item().path());
  }
}
