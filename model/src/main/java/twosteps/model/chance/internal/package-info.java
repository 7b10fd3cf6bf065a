/** Sampling routines. Not part of the public API. */
@NullMarked
package twosteps.model.chance.internal;

import org.jspecify.annotations.NullMarked;
