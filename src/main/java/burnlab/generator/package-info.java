/** The one catalogue of graph generators, for the pages, the API, the commands and benchmarks. */
@NullMarked
package burnlab.generator;

import org.jspecify.annotations.NullMarked;
