/** The command line. Its interface is its commands, options, exit codes and JSON fields, and none of these classes. */
@NullMarked
package twosteps.cli;

import org.jspecify.annotations.NullMarked;
