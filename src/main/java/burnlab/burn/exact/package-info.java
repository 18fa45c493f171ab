/** Distances on the file's own lengths, for the checkers. Shares no code with any solver. */
@NullMarked
package burnlab.burn.exact;

import org.jspecify.annotations.NullMarked;
