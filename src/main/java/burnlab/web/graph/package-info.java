/** Pages, API and downloads of graphs. */
@NullMarked
package burnlab.web.graph;

import org.jspecify.annotations.NullMarked;
