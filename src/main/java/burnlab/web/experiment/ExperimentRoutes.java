package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.web.http.Routes;

/** Wires the pages and API of experiments. */
public final class ExperimentRoutes {
  private final Lab lab;

  public ExperimentRoutes(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {

    // Before /experiments/{id}, which would take "new" for an id.
    new ExperimentForms(lab).addTo(routes);
    new ExperimentPages(lab).addTo(routes);
    new ExperimentDownloads(lab).addTo(routes);
    new ExperimentApi(lab).addTo(routes);
    new SubmissionRoutes(lab).addTo(routes);
  }
}
