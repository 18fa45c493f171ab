/** The values that the store keeps and returns. */
@NullMarked
package burnlab.store.model;

import org.jspecify.annotations.NullMarked;
