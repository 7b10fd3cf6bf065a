/** What is printed for programs. */
@NullMarked
package twosteps.cli.internal.json;

import org.jspecify.annotations.NullMarked;
