/** Internal: the database, one class of queries for each aggregate. */
@NullMarked
package burnlab.store;

import org.jspecify.annotations.NullMarked;
