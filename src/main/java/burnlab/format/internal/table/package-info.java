/** Edge tables, adjacency lists and matrices, and the guessing of their columns. */
@NullMarked
package burnlab.format.internal.table;

import org.jspecify.annotations.NullMarked;
