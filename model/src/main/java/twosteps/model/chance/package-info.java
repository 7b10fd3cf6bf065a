/** Randomness as a value. */
@NullMarked
package twosteps.model.chance;

import org.jspecify.annotations.NullMarked;
