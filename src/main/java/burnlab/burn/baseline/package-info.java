/** Two baselines from the literature. */
@NullMarked
package burnlab.burn.baseline;

import org.jspecify.annotations.NullMarked;
