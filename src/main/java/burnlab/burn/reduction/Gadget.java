package burnlab.burn.reduction;

import burnlab.graph.Graph;

/**
 * The graph that a reduction hands to its oracle for one k. Its size is known before it is built.
 */
public interface Gadget {
  long vertexCount();

  long edgeCount();

  /** The longest schedule that gives a dominating set. */
  int threshold();

  /** The radius with which balls on a dominating set cover the gadget. */
  int coveringRadius();

  /** Builds the gadget. The source's vertices come first; labels are not to be relied on. */
  Graph build();

  /** Builds the gadget with the labels of {@link #label}. */
  Graph buildLabelled();

  String label(int vertex);

  /** The source's vertices that stand in the dominating set for this one. */
  int[] originals(int vertex);
}
