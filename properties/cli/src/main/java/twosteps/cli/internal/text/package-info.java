/** What is printed for people. */
@NullMarked
package twosteps.cli.internal.text;

import org.jspecify.annotations.NullMarked;
