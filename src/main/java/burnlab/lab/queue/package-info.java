/** Internal: the persistent queue and the workers that empty it. */
@NullMarked
package burnlab.lab.queue;

import org.jspecify.annotations.NullMarked;
