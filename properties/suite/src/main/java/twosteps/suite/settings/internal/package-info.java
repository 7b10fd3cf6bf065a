/** What settings mean for a check. */
@NullMarked
package twosteps.suite.settings.internal;

import org.jspecify.annotations.NullMarked;
