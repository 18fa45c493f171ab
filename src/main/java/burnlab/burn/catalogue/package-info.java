/** The list of algorithms. */
@NullMarked
package burnlab.burn.catalogue;

import org.jspecify.annotations.NullMarked;
