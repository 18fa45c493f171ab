/** The one scheduler of background work, and the ledger of the heap and cores that work takes. */
@NullMarked
package burnlab.lab.work;

import org.jspecify.annotations.NullMarked;
