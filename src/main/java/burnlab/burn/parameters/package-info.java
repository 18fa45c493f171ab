/** Ranges and lists of values for parameters. */
@NullMarked
package burnlab.burn.parameters;

import org.jspecify.annotations.NullMarked;
