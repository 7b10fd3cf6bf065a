/** The three ways to check a statement: by calculation, by search and by runs. Not part of the public API. */
@NullMarked
package twosteps.suite.checks.internal;

import org.jspecify.annotations.NullMarked;
