/** Generates the cases of deterministic statements, and keeps them in witnesses. */
@NullMarked
package twosteps.suite.internal.checking.cases;

import org.jspecify.annotations.NullMarked;
