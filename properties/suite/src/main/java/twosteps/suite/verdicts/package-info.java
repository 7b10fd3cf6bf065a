/** What a check can say, and the statistics behind it. */
@NullMarked
package twosteps.suite.verdicts;

import org.jspecify.annotations.NullMarked;
