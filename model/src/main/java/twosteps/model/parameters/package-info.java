/** The constants of the model and the values that follow from them. */
@NullMarked
package twosteps.model.parameters;

import org.jspecify.annotations.NullMarked;
