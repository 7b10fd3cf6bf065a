/** Adversaries in other languages, which talk in lines of JSON on their standard input and output. */
@NullMarked
package twosteps.suite.adversaries.internal.external;

import org.jspecify.annotations.NullMarked;
