/** Formats of nested elements: DOT, GML, GraphML, GEXF and JSON. */
@NullMarked
package burnlab.format.internal.markup;

import org.jspecify.annotations.NullMarked;
