/** The linear relaxation on the whole graph, by row and column generation. */
@NullMarked
package burnlab.burn.best.lp;

import org.jspecify.annotations.NullMarked;
