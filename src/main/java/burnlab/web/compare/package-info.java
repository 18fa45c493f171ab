/** Runs side by side. */
@NullMarked
package burnlab.web.compare;

import org.jspecify.annotations.NullMarked;
