/** What users can choose about a check or a run. */
@NullMarked
package twosteps.suite.settings;

import org.jspecify.annotations.NullMarked;
