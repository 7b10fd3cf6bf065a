/** Measured availability traces, and how they fit the churn rules. */
@NullMarked
package twosteps.suite.traces;

import org.jspecify.annotations.NullMarked;
