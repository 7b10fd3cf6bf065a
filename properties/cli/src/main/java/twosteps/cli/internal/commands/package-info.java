/** The commands and their options. */
@NullMarked
package twosteps.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
