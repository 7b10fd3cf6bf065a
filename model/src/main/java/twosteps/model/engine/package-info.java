/** Executions of the protocol against an adversary. */
@NullMarked
package twosteps.model.engine;

import org.jspecify.annotations.NullMarked;
