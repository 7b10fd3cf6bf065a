/** Fresh nodes, their tokens and their sponsors. */
@NullMarked
package twosteps.suite.claims.internal.fresh;

import org.jspecify.annotations.NullMarked;
