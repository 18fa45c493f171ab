/** Writes and compacts H2's file. */
@NullMarked
package burnlab.store.h2;

import org.jspecify.annotations.NullMarked;
