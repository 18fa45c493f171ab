/** Tables that are defined once, and shown on a page, or written as CSV, LaTeX or Markdown. */
@NullMarked
package burnlab.table;

import org.jspecify.annotations.NullMarked;
