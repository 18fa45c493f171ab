/** Plots as SVG. */
@NullMarked
package burnlab.picture.plot;

import org.jspecify.annotations.NullMarked;
