package burnlab;

import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.graph.PreparedGraph;
import burnlab.lab.request.Person;

/** Shortcuts for tests that use a lab without its web app. */
public final class Labs {
  private Labs() {}

  /** Returns the graph's id. */
  public static String add(Lab lab, String name, Graph graph) {
    PreparedGraph prepared = PreparedGraph.made(name, graph, "generated", "");
    return lab.jobs()
        .run(Person.LOCAL, name, job -> lab.graphs().add(job, prepared, null))
        .graph()
        .id();
  }
}
