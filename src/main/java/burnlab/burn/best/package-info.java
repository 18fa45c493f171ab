/**
 * The solver {@code best}. Start at {@link burnlab.burn.best.Best}.
 *
 * <h2>The integer program</h2>
 *
 * A schedule of length g is a set cover with one ball of each radius. With x(v, r) in {0, 1}:
 *
 * <pre>
 *   Σ_v x(v, r) ≤ 1                      for each radius r &lt; g
 *   Σ { x(v, r) : d(u, v) ≤ r } ≥ 1      for each vertex u
 * </pre>
 *
 * A <em>column</em> is a ball (v, r), a <em>row</em> is a vertex u, and the rows that a search
 * keeps are its <em>witnesses</em>.
 *
 * <h2>The dual</h2>
 *
 * The linear relaxation is infeasible exactly if some weights w ≥ 0 on the vertices have a negative
 * <em>slack</em>, Σ_r max_v w(ball(v, r)) − w(V). The same sum is the Lagrangian bound of a node. A
 * column's <em>reduced cost</em> is how much lighter it is than the heaviest of its radius.
 *
 * <h2>Why each pruning is sound</h2>
 *
 * <ul>
 *   <li>Fewer rows make a relaxation: what cannot burn the witnesses cannot burn the graph.
 *   <li>A dominated column, whose witnesses another of its radius holds too, can be swapped for it.
 *   <li>The balls of a cover hold the total weight, so a negative slack leaves no cover.
 *   <li>Their reduced costs add up to at most the slack, so a costlier column is in none.
 *   <li>Radii with the same columns can be permuted, so only the first is asked to hold a witness.
 *   <li>Averaging weights over the classes of an equitable partition never raises their slack.
 *   <li>An automorphism that fixes the centers chosen so far maps a cover to a cover.
 * </ul>
 *
 * Floating point only suggests weights. Every conclusion is drawn from the whole numbers that they
 * are rounded to, and goes into a proof that the checker replays.
 */
@NullMarked
package burnlab.burn.best;

import org.jspecify.annotations.NullMarked;
