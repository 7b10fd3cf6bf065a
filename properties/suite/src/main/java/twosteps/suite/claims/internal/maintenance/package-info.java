/** The main theorem and the building of overlays. */
@NullMarked
package twosteps.suite.claims.internal.maintenance;

import org.jspecify.annotations.NullMarked;
