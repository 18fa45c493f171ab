/** The manual: the Markdown files of {@code docs/}, served as pages. */
@NullMarked
package burnlab.web.manual;

import org.jspecify.annotations.NullMarked;
