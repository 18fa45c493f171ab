/**
 * Exact burning numbers of unit-length graphs small enough that a set of vertices is one 64-bit
 * word. It is made for millions of graphs, so it allocates nothing for each and gives no proof.
 */
@NullMarked
package burnlab.burn.census;

import org.jspecify.annotations.NullMarked;
