package burnlab.burn;

import org.jspecify.annotations.Nullable;

/**
 * One value of g that an algorithm tried.
 *
 * @param length of the schedule it gave; null where it failed or was abandoned
 */
public record Guess(int g, boolean accepted, @Nullable Integer length) {}
