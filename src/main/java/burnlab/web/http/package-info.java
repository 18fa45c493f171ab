/** What every route shares: access rules, requests, responses and errors. */
@NullMarked
package burnlab.web.http;

import org.jspecify.annotations.NullMarked;
