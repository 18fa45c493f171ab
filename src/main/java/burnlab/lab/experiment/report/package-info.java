/** An experiment's statistics and tables. */
@NullMarked
package burnlab.lab.experiment.report;

import org.jspecify.annotations.NullMarked;
