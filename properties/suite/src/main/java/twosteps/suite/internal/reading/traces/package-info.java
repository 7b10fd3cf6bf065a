/** Makes sessions of a trace, whatever its format. */
@NullMarked
package twosteps.suite.internal.reading.traces;

import org.jspecify.annotations.NullMarked;
