/** The immutable graph with exact lengths, and the ways to build one. */
@NullMarked
package burnlab.graph;

import org.jspecify.annotations.NullMarked;
