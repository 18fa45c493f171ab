/** Presents a schedule and its bound. */
@NullMarked
package burnlab.web.result.burning;

import org.jspecify.annotations.NullMarked;
