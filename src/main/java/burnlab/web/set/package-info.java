/** The pages, downloads and API of sets of graphs. */
@NullMarked
package burnlab.web.set;

import org.jspecify.annotations.NullMarked;
