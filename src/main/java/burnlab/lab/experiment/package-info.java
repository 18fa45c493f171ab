/** Experiments: many runs planned together, their statistics, and their archives. */
@NullMarked
package burnlab.lab.experiment;

import org.jspecify.annotations.NullMarked;
