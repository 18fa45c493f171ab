/** Pages for signing in, a member's account and the admin. */
@NullMarked
package burnlab.web.account;

import org.jspecify.annotations.NullMarked;
