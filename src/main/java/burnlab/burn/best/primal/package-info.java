/** Primal heuristics: searches for a shorter schedule that prove nothing. */
@NullMarked
package burnlab.burn.best.primal;

import org.jspecify.annotations.NullMarked;
