package burnlab.web.view;

import burnlab.lab.experiment.Column;
import burnlab.lab.experiment.Report;
import burnlab.store.model.StoredExperiment;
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

  public int schedules(Column column) {
    return report.graphs().stream().mapToInt(graph -> graph.cell(column).runs()).sum();
  }
}
