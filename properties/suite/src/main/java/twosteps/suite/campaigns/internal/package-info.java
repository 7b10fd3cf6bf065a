/** Keeping a campaign's work on disk, and sending it to other machines. */
@NullMarked
package twosteps.suite.campaigns.internal;

import org.jspecify.annotations.NullMarked;
