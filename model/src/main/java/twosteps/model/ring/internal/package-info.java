/** The ring's arithmetic on plain numbers, for code that runs once per copy. */
@NullMarked
package twosteps.model.ring.internal;

import org.jspecify.annotations.NullMarked;
