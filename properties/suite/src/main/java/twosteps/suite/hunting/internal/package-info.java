/** The search for adversaries that break a claim. */
@NullMarked
package twosteps.suite.hunting.internal;

import org.jspecify.annotations.NullMarked;
