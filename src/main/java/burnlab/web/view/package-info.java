/** Internal: what templates show. Public only because templates compile to another package. */
@NullMarked
package burnlab.web.view;

import org.jspecify.annotations.NullMarked;
