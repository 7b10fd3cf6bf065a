/** JSON, numbers in words, and safe writing. Not part of the public API. */
@NullMarked
package twosteps.suite.internal;

import org.jspecify.annotations.NullMarked;
