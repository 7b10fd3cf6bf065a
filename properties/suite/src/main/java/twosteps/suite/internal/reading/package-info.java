/** Reads users' files: text, tables, archives and Java sources. */
@NullMarked
package twosteps.suite.internal.reading;

import org.jspecify.annotations.NullMarked;
