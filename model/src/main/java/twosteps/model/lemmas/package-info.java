/** The paper's statements, one file for each of its sections, and what it takes to write another. */
@NullMarked
package twosteps.model.lemmas;

import org.jspecify.annotations.NullMarked;
