/** The paper's four algorithms. Not part of the public API. */
@NullMarked
package twosteps.model.protocol.internal;

import org.jspecify.annotations.NullMarked;
