/** What is run: an overlay, and the protocol that maintains it. */
@NullMarked
package twosteps.model.design;

import org.jspecify.annotations.NullMarked;
