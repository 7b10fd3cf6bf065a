/** Statements 1 to 4 and 15: negative dependence and Chernoff bounds. */
@NullMarked
package twosteps.suite.claims.internal.probability;

import org.jspecify.annotations.NullMarked;
