/** Decides a length by branching on the balls' centers, with one center for each orbit. */
@NullMarked
package burnlab.burn.best.centers;

import org.jspecify.annotations.NullMarked;
