package burnlab.web.view;

import burnlab.lab.experiment.Progress;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredExperiment;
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

  /** The list of its runs, narrowed by further filters; an empty one narrows nothing. */
  public String runsLink(String graphId, String algorithm, String status) {
    return Links.to(
        "/runs",
        Map.of(
            "experiment",
            experiment.id(),
            "graph",
            graphId,
            "algorithm",
            algorithm,
            "status",
            status));
  }

  /** A plot's file, showing what the page shows. */
  public String plotLink(String name) {
    Listing listing = results.listing();
    return Links.to(
        path() + "/plots/" + name + ".svg",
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
    return Citation.of(page, about, experiment.name(), experiment.design().version());
  }
}
