/** Reusable shortest-path searches for the solver and the farthest-first baseline. */
@NullMarked
package burnlab.burn.search;

import org.jspecify.annotations.NullMarked;
