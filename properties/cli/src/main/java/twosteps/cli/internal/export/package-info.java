/** One run as tables for other programs. */
@NullMarked
package twosteps.cli.internal.export;

import org.jspecify.annotations.NullMarked;
