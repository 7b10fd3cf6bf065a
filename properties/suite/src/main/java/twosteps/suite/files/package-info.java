/** Schedules that users write by hand or export from a spreadsheet. */
@NullMarked
package twosteps.suite.files;

import org.jspecify.annotations.NullMarked;
