/** The jOOQ queries of each aggregate. */
@NullMarked
package burnlab.store.query;

import org.jspecify.annotations.NullMarked;
