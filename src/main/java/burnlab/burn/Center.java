package burnlab.burn;

/** A ball: everything within {@code radius} steps of {@code vertex}. */
public record Center(int vertex, int radius) {}
