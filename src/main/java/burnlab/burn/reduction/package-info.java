/** Algorithms 6 and 7, which find dominating sets with a burning algorithm. */
@NullMarked
package burnlab.burn.reduction;

import org.jspecify.annotations.NullMarked;
