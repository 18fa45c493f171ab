/** Starts, follows, cancels and retries experiments. */
@NullMarked
package burnlab.lab.experiment;

import org.jspecify.annotations.NullMarked;
