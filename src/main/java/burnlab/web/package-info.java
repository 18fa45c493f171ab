/** Internal: pages and the JSON API, both thin layers over the lab. */
@NullMarked
package burnlab.web;

import org.jspecify.annotations.NullMarked;
