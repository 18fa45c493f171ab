/** Adds, generates and loads the lab's graphs. */
@NullMarked
package burnlab.lab.graph;

import org.jspecify.annotations.NullMarked;
