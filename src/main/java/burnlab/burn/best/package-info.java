/** The anytime solver that closes both bounds on the burning number. */
@NullMarked
package burnlab.burn.best;

import org.jspecify.annotations.NullMarked;
