package burnlab.burn;

/**
 * A ratio to the burning number that a theorem promises, and whether it applies.
 *
 * @param covers whether the theorem's conditions are known to hold
 * @param note one or two sentences: what is promised, or why it does not apply
 */
public record Guarantee(double ratio, boolean covers, String note) {}
