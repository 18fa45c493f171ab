/** What is worked out about a stored graph in the background: its measures and its layout. */
@NullMarked
package burnlab.lab.survey;

import org.jspecify.annotations.NullMarked;
