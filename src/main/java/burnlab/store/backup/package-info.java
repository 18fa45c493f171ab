/** Internal: the backup file, which is the same for H2 and PostgreSQL. */
@NullMarked
package burnlab.store.backup;

import org.jspecify.annotations.NullMarked;
