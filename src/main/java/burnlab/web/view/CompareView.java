package burnlab.web.view;

/** A comparison with its plot. */
public record CompareView(Comparison comparison, String curves) {}
