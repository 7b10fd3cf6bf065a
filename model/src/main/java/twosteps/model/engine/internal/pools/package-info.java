/** Draws whom nodes ask for a slot, with the protocol's exact joint law, without drawing the tokens that stay unused. */
@NullMarked
package twosteps.model.engine.internal.pools;

import org.jspecify.annotations.NullMarked;
