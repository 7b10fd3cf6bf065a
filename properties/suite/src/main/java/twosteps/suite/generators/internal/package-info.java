/** Adversaries drawn from the generators. Not part of the public API. */
@NullMarked
package twosteps.suite.generators.internal;

import org.jspecify.annotations.NullMarked;
