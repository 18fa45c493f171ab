/** Keeps users' text plain in other languages. */
@NullMarked
package burnlab.lab.text;

import org.jspecify.annotations.NullMarked;
