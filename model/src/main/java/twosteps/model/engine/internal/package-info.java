/** What the engines share. Not part of the public API. */
@NullMarked
package twosteps.model.engine.internal;

import org.jspecify.annotations.NullMarked;
