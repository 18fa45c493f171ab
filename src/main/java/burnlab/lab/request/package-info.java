/** Who asks, what they may ask and send, and how the lab refuses. */
@NullMarked
package burnlab.lab.request;

import org.jspecify.annotations.NullMarked;
