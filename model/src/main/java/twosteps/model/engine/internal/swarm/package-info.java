/** The swarm engine: the law of the reference engine, without its copies. */
@NullMarked
package twosteps.model.engine.internal.swarm;

import org.jspecify.annotations.NullMarked;
