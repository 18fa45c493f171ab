/** Internal: what users do, whether from a page, the API or a command. */
@NullMarked
package burnlab.lab;

import org.jspecify.annotations.NullMarked;
