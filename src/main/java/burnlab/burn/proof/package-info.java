/** Checks lower-bound certificates, sharing no code with any solver. */
@NullMarked
package burnlab.burn.proof;

import org.jspecify.annotations.NullMarked;
