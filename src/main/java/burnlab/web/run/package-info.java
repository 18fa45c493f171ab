/** Pages, API and downloads of runs. */
@NullMarked
package burnlab.web.run;

import org.jspecify.annotations.NullMarked;
