/** jqwik generators of points, overlays and legal churn. */
@NullMarked
package twosteps.suite.generators;

import org.jspecify.annotations.NullMarked;
