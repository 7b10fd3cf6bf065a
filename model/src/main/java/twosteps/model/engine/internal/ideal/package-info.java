/** Each algorithm alone, on an ideal version of what it assumes. */
@NullMarked
package twosteps.model.engine.internal.ideal;

import org.jspecify.annotations.NullMarked;
