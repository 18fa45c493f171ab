/** An experiment as a file: its export, and its verified import. */
@NullMarked
package burnlab.lab.experiment.archive;

import org.jspecify.annotations.NullMarked;
