/** The readers of the trace formats. Times are in microseconds. Not part of the public API. */
@NullMarked
package twosteps.suite.traces.internal;

import org.jspecify.annotations.NullMarked;
