/** Reading graph files, recognised from their content, and writing them. */
@NullMarked
package burnlab.format;

import org.jspecify.annotations.NullMarked;
