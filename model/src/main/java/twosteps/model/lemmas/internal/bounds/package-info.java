/** The calculations behind the statements' bounds. */
@NullMarked
package twosteps.model.lemmas.internal.bounds;

import org.jspecify.annotations.NullMarked;
