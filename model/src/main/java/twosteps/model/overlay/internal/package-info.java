/** Calculations over all arcs of an overlay. Not part of the public API. */
@NullMarked
package twosteps.model.overlay.internal;

import org.jspecify.annotations.NullMarked;
