/** Lemmas 7 to 9. */
@NullMarked
package twosteps.suite.claims.internal.impossibility;

import org.jspecify.annotations.NullMarked;
