package burnlab.web.experiment;

import burnlab.lab.experiment.report.Progress;
import burnlab.lab.experiment.report.ResultTables;
import burnlab.lab.graph.GraphNames;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredExperiment;
import burnlab.web.view.About;
import burnlab.web.view.Citation;
import burnlab.web.view.Links;
import burnlab.web.view.Page;
import burnlab.web.view.RunRow;
import burnlab.web.view.Text;
import java.util.List;
import java.util.Map;

/** An experiment's page, with the first of its failed runs. */
public record ExperimentView(
    StoredExperiment experiment, About about, ExperimentResults results, List<RunRow> failures) {
  public String path() {
    return experiment.item().path();
  }

  public Progress progress() {
    return results.report().progress();
  }

  public String seeds() {
    ExperimentDesign design = experiment.design();
    return design.firstSeed()
        + (design.firstSeed() == design.lastSeed() ? "" : " to " + design.lastSeed());
  }

  /** The list of its runs with this status, or of all if it is empty. */
  public String runsLink(String status) {
    return Links.to("/runs", Map.of("experiment", experiment.id(), "status", status));
  }

  public ResultTables tables() {
    return new ResultTables(experiment, results.report());
  }

  /** A plot's file, showing what the page shows. */
  public String plotLink(ExperimentPlot plot) {
    Listing listing = results.listing();
    return Links.to(
        path() + "/plots/" + plot.id() + ".svg",
        Map.of("page", listing.get("page"), "graph", listing.get("graph")));
  }

  public String retryLabel() {
    Progress progress = progress();
    if (progress.cancelled() == 0) {
      return "Retry " + Text.count(progress.failed(), "failed run", "failed runs");
    }
    return "Retry "
        + Text.count(progress.failed() + progress.cancelled(), "unfinished run", "unfinished runs");
  }

  public Citation citation(Page page) {
    return Citation.of(
        page, about, GraphNames.withoutExtension(experiment.name()), experiment.design().version());
  }
}
