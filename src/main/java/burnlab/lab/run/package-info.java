/** Starts, solves, repeats and cancels runs. */
@NullMarked
package burnlab.lab.run;

import org.jspecify.annotations.NullMarked;
