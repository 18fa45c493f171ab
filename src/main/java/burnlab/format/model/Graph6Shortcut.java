package burnlab.format.model;

/**
 * A consumer of graphs that can also take small ones undecoded, as building a graph object costs
 * more than a census spends on all else. It is offered lines only where no import option could
 * change the graph.
 */
public interface Graph6Shortcut {
  /** The most vertices whose count takes one character. */
  int MAX_VERTICES = 62;

  /** Takes a well-formed graph6 or sparse6 line, whose bytes are valid only during the call. */
  public void acceptLine(byte[] bytes, int start, int end);
}
