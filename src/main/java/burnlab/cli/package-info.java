/** Internal: the commands, and the wiring of everything by hand. */
@NullMarked
package burnlab.cli;

import org.jspecify.annotations.NullMarked;
