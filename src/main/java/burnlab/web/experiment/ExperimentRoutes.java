package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.Experiments;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Routes;

/** Wires the pages and API of experiments and comparisons. */
public final class ExperimentRoutes {
  private final Lab lab;
  private final Pictures pictures;

  public ExperimentRoutes(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  public void addTo(Routes routes) {
    Experiments experiments = new Experiments(lab);
    // Before /experiments/{id}, which would take "new" for an id.
    new ExperimentForms(lab, experiments).addTo(routes);
    new ExperimentPages(lab, experiments).addTo(routes);
    new ExperimentDownloads(lab, experiments).addTo(routes);
    new ExperimentApi(lab, experiments).addTo(routes);
    new SubmissionRoutes(lab, experiments).addTo(routes);
    new ComparePage(lab, pictures).addTo(routes);
  }
}
