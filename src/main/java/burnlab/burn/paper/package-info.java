/** Algorithms 1 to 5 of Lieskovský, Sgall and Feldmann, APPROX/RANDOM 2023. */
@NullMarked
package burnlab.burn.paper;

import org.jspecify.annotations.NullMarked;
