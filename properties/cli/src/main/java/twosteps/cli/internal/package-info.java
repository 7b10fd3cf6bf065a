/** Results as every kind of output sees them. */
@NullMarked
package twosteps.cli.internal;

import org.jspecify.annotations.NullMarked;
