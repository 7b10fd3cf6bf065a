/** Text files and tables, in the forms in which people save them. Not part of the public API. */
@NullMarked
package twosteps.suite.files.internal;

import org.jspecify.annotations.NullMarked;
