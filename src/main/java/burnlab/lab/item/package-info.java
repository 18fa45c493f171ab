/** What graphs, runs and experiments have in common. */
@NullMarked
package burnlab.lab.item;

import org.jspecify.annotations.NullMarked;
