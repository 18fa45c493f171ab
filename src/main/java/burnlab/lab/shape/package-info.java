/** What is worked out about a stored graph in the background: its measures and its layout. */
@NullMarked
package burnlab.lab.shape;

import org.jspecify.annotations.NullMarked;
