/** What the readers and the app both speak of. Not part of the library. */
@NullMarked
package burnlab.format.model;

import org.jspecify.annotations.NullMarked;
