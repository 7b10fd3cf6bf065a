/** The impossibility results, as attacks that run against any protocol. */
@NullMarked
package twosteps.suite.attacks;

import org.jspecify.annotations.NullMarked;
