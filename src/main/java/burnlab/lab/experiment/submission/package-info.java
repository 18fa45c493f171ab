/** Schedules from elsewhere, added to an experiment. */
@NullMarked
package burnlab.lab.experiment.submission;

import org.jspecify.annotations.NullMarked;
