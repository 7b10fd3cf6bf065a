/** The paper's statements as values. Not part of the public API. */
@NullMarked
package twosteps.suite.claims.internal;

import org.jspecify.annotations.NullMarked;
