/** Runs, their batches, and the journals that keep them. */
@NullMarked
package twosteps.suite.internal.running;

import org.jspecify.annotations.NullMarked;
