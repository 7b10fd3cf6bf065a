/** The [0, 1) ring in fixed-point arithmetic: points, arcs and trajectories. */
@NullMarked
package twosteps.model.ring;

import org.jspecify.annotations.NullMarked;
