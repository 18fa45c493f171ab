/** What differs between the problems that Burnlab solves. Each has one {@link Objective}. */
@NullMarked
package burnlab.burn.problem;

import org.jspecify.annotations.NullMarked;
