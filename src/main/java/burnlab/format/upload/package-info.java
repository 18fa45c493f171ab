/** What the app needs of the readers beyond the library. */
@NullMarked
package burnlab.format.upload;

import org.jspecify.annotations.NullMarked;
