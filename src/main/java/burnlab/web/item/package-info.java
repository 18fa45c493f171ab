/** Editing, publishing and deleting, which are the same for every kind of item. */
@NullMarked
package burnlab.web.item;

import org.jspecify.annotations.NullMarked;
