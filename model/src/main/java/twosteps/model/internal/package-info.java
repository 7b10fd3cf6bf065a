/** Small helpers for numbers and names. Not part of the public API. */
@NullMarked
package twosteps.model.internal;

import org.jspecify.annotations.NullMarked;
