/** Lower bounds that counting proves, for a few searches of the graph. Every solver shares them. */
@NullMarked
package burnlab.burn.bound;

import org.jspecify.annotations.NullMarked;
