/** The paper's claims, and how to check them. */
@NullMarked
package twosteps.suite;

import org.jspecify.annotations.NullMarked;
