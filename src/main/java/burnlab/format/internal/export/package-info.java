/** The writers. */
@NullMarked
package burnlab.format.internal.export;

import org.jspecify.annotations.NullMarked;
