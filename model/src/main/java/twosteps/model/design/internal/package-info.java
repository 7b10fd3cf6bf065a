/** What the engines derive from a design. */
@NullMarked
package twosteps.model.design.internal;

import org.jspecify.annotations.NullMarked;
