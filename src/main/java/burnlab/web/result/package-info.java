/** What the page and the downloads of a run need from its problem. */
@NullMarked
package burnlab.web.result;

import org.jspecify.annotations.NullMarked;
