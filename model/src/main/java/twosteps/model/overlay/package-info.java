/** The Linearized DeBruijn Swarm and the handover graph between two of them. */
@NullMarked
package twosteps.model.overlay;

import org.jspecify.annotations.NullMarked;
