/** The laws that statements 1 to 4 and 15 are about, and their events. */
@NullMarked
package twosteps.model.lemmas.internal.probability;

import org.jspecify.annotations.NullMarked;
