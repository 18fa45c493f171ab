/** Bytes to lines, rows and numbers: encodings, limits, and the file being read. */
@NullMarked
package burnlab.format.internal.input;

import org.jspecify.annotations.NullMarked;
