/**
 * The proof checker, which only replays: shortest paths, sums and comparisons. See docs/proofs.md.
 */
@NullMarked
package burnlab.burn.replay;

import org.jspecify.annotations.NullMarked;
