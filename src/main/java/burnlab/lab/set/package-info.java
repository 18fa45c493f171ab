/** Sets of graphs, and the burning number across each. */
@NullMarked
package burnlab.lab.set;

import org.jspecify.annotations.NullMarked;
