/** Burns JGraphT's graphs. Start at {@link burnlab.jgrapht.JGraphT#solve}. */
@NullMarked
package burnlab.jgrapht;

import org.jspecify.annotations.NullMarked;
