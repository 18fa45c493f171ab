/** Graph layouts, the data that the fire player draws, and SVG plots. */
@NullMarked
package burnlab.picture;

import org.jspecify.annotations.NullMarked;
