/** The built-in adversaries, and the names under which runs know them. */
@NullMarked
package twosteps.suite.adversaries;

import org.jspecify.annotations.NullMarked;
