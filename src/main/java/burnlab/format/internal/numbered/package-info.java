/** Formats that declare a number of vertices and name them by number. */
@NullMarked
package burnlab.format.internal.numbered;

import org.jspecify.annotations.NullMarked;
