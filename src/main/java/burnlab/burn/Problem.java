package burnlab.burn;

/** What an algorithm solves. */
public enum Problem {
  /** Graph Burning: a shortest schedule. */
  BURNING("schedule"),
  /** Dominating Set, by a reduction to burning. */
  DOMINATION("dominating set");

  private final String solutionName;

  Problem(String solutionName) {
    this.solutionName = solutionName;
  }

  /** What a solution is called, such as "schedule". */
  public String solutionName() {
    return solutionName;
  }
}
