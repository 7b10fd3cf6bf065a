/** Adversaries that come from users' files. */
@NullMarked
package twosteps.suite.adversaries.internal;

import org.jspecify.annotations.NullMarked;
