/** Presents a reduction's dominating set. */
@NullMarked
package burnlab.web.result.domination;

import org.jspecify.annotations.NullMarked;
