/** Places a graph's vertices in the plane. */
@NullMarked
package burnlab.picture.layout;

import org.jspecify.annotations.NullMarked;
