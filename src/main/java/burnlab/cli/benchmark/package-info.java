/** The {@code benchmark} command. */
@NullMarked
package burnlab.cli.benchmark;

import org.jspecify.annotations.NullMarked;
