/** Searching and shrinking with jqwik. */
@NullMarked
package twosteps.suite.internal.hunting;

import org.jspecify.annotations.NullMarked;
