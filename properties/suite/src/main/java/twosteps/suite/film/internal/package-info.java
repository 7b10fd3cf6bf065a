/** The last rounds of a failing run, as data for the report's viewer. */
@NullMarked
package twosteps.suite.film.internal;

import org.jspecify.annotations.NullMarked;
