/** Lists of edges with a syntax of their own, such as networkx and Python print. */
@NullMarked
package burnlab.format.internal.list;

import org.jspecify.annotations.NullMarked;
