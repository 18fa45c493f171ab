/** Internal: who the members are, and how they prove it. */
@NullMarked
package burnlab.lab.account;

import org.jspecify.annotations.NullMarked;
