/** Small joint distributions in exact fractions, and deciders for negative dependence between their coordinates. */
@NullMarked
package twosteps.model.chance.internal.laws;

import org.jspecify.annotations.NullMarked;
