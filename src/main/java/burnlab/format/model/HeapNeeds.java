package burnlab.format.model;

/** The heap that reading a plain list of edges takes at its peak. */
public final class HeapNeeds {
  public static final int BYTES_PER_VERTEX = 48;
  public static final int BYTES_PER_EDGE = 32;

  private HeapNeeds() {}
}
