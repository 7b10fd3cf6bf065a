/** Routing and sampling. */
@NullMarked
package twosteps.suite.claims.internal.routing;

import org.jspecify.annotations.NullMarked;
