/** Reads, writes and checks a result's JSON. */
@NullMarked
package burnlab.burn.result;

import org.jspecify.annotations.NullMarked;
