/** What statements are made of. */
@NullMarked
package twosteps.model.lemmas.internal;

import org.jspecify.annotations.NullMarked;
