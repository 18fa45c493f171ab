/** Tables that are defined once, and shown on a page, as CSV and as LaTeX. */
@NullMarked
package burnlab.lab.table;

import org.jspecify.annotations.NullMarked;
