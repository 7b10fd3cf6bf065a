/** The shape of the overlay and the size of its swarms. */
@NullMarked
package twosteps.suite.claims.internal.overlay;

import org.jspecify.annotations.NullMarked;
