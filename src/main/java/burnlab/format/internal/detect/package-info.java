/** The list of formats, and the choice among them. */
@NullMarked
package burnlab.format.internal.detect;

import org.jspecify.annotations.NullMarked;
