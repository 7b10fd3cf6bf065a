/** The paper's statements. */
@NullMarked
package twosteps.model.lemmas;

import org.jspecify.annotations.NullMarked;
