/** Counterexamples that stand alone, and their files. */
@NullMarked
package twosteps.suite.witnesses;

import org.jspecify.annotations.NullMarked;
