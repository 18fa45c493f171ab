/** A graph under construction: its vertices, lengths, notes and warnings. */
@NullMarked
package burnlab.format.internal.draft;

import org.jspecify.annotations.NullMarked;
