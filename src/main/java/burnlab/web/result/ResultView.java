package burnlab.web.result;

import burnlab.burn.Result;

/** A result as its page shows it. Each problem has its own template. */
public interface ResultView {
  /** Longer lists are cut short on the page; the downloads are whole. */
  int MAX_SHOWN = 300;

  Result result();

  /** What a citation of this result says. */
  String claim(String graphName);
}
