package burnlab.web.experiment;

import burnlab.lab.experiment.report.Contender;
import burnlab.lab.experiment.report.Report;
import burnlab.store.model.StoredExperiment;
import burnlab.web.view.Form;
import com.fasterxml.jackson.databind.node.TextNode;

/** The form for adding schedules to an experiment, with those that it already has. */
public record SubmissionView(StoredExperiment experiment, Report report, Form form) {
  public String path() {
    return experiment.item().path();
  }

  /** The first graph's name, in quotes, for the examples. */
  public String exampleGraph() {
    return TextNode.valueOf(report.graphs().isEmpty() ? "karate" : report.graphs().get(0).name())
        .toString();
  }

  public int schedules(Contender contender) {
    return report.graphs().stream().mapToInt(graph -> graph.cell(contender).runs()).sum();
  }
}
