/** Runs jqwik from ordinary code. Not part of the public API. */
@NullMarked
package twosteps.suite.search.internal;

import org.jspecify.annotations.NullMarked;
