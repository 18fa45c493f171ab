/** The front page and the queue. */
@NullMarked
package burnlab.web.home;

import org.jspecify.annotations.NullMarked;
