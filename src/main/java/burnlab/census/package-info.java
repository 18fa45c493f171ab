/** Counts a stream of graphs by order and burning number, on several threads. */
@NullMarked
package burnlab.census;

import org.jspecify.annotations.NullMarked;
