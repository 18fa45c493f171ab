/** Chooses the whole-number lengths on which solvers stand in for a file's exact decimals. */
@NullMarked
package burnlab.burn.rounding;

import org.jspecify.annotations.NullMarked;
