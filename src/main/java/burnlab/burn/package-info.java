/** Burning algorithms, their results, and the limits they run under. */
@NullMarked
package burnlab.burn;

import org.jspecify.annotations.NullMarked;
