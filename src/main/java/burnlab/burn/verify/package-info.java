/** Checks schedules by burning them, with no code from any solver. */
@NullMarked
package burnlab.burn.verify;

import org.jspecify.annotations.NullMarked;
