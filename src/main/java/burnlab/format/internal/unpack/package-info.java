/** Compressed files, archives and workbooks. */
@NullMarked
package burnlab.format.internal.unpack;

import org.jspecify.annotations.NullMarked;
