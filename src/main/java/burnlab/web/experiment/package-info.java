/** Pages, API and downloads of experiments and comparisons. */
@NullMarked
package burnlab.web.experiment;

import org.jspecify.annotations.NullMarked;
