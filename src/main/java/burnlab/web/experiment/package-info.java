/** Pages, API and downloads of experiments. */
@NullMarked
package burnlab.web.experiment;

import org.jspecify.annotations.NullMarked;
