/** Tail probabilities far below the range of a double. The methods are explained in proofs-notes/exact-tails.md. */
@NullMarked
package twosteps.model.chance.internal.tails;

import org.jspecify.annotations.NullMarked;
