package burnlab.web.compare;

/** A comparison with its plot. */
public record CompareView(Comparison comparison, String curves) {}
