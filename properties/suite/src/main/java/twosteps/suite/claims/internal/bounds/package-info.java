/** Union bounds over exact tails. The notes give the reduction that each one rests on. */
@NullMarked
package twosteps.suite.claims.internal.bounds;

import org.jspecify.annotations.NullMarked;
