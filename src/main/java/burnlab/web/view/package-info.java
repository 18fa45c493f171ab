/** What all pages share. A feature's own views lie beside its pages. */
@NullMarked
package burnlab.web.view;

import org.jspecify.annotations.NullMarked;
