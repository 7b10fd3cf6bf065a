/** The reference engine, which delivers every copy of every message and so defines the meaning. */
@NullMarked
package twosteps.model.engine.internal.reference;

import org.jspecify.annotations.NullMarked;
