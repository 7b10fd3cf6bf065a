/** How each lemma is tested, by section of the paper, and the kinds of checks with their statistics. */
@NullMarked
package twosteps.suite.internal.checking;

import org.jspecify.annotations.NullMarked;
