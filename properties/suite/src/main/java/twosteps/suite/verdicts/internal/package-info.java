/** The levels of confidence, and how failures are stored. */
@NullMarked
package twosteps.suite.verdicts.internal;

import org.jspecify.annotations.NullMarked;
