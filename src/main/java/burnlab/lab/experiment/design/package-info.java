/** What an experiment runs, and the runs that this comes to. */
@NullMarked
package burnlab.lab.experiment.design;

import org.jspecify.annotations.NullMarked;
