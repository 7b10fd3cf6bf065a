/** AssertJ assertions for verdicts and hunts. They need AssertJ on the class path. */
@NullMarked
package twosteps.suite.assertions;

import org.jspecify.annotations.NullMarked;
