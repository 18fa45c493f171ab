package burnlab.web.view;

import burnlab.burn.Result;

/** A result as its page shows it. Each problem has its own template. */
public sealed interface ResultView permits BurnView, ReductionView {
  Result result();

  /** What a citation of this result says. */
  String claim(String graphName);
}
