/** What every part of the model shares. */
@NullMarked
package twosteps.model;

import org.jspecify.annotations.NullMarked;
