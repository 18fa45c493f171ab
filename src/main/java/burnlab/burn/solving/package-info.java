/** Takes an algorithm's findings to a verified schedule, for {@link burnlab.burn.Burner}. */
@NullMarked
package burnlab.burn.solving;

import org.jspecify.annotations.NullMarked;
