/** Decides whether one ball of each radius can cover a small set of witness vertices. */
@NullMarked
package burnlab.burn.best.cover;

import org.jspecify.annotations.NullMarked;
