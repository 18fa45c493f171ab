package burnlab.web;

import burnlab.lab.Lab;

/** Wires the pages and API of experiments and comparisons. */
@SuppressWarnings("unused")
final class ExperimentRoutes {
  ExperimentRoutes(Lab lab, Pictures pictures) {}

  void addTo(Routes routes) {}
}
