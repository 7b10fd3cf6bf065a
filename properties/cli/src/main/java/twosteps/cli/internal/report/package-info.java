/** The report page and the JUnit file. */
@NullMarked
package twosteps.cli.internal.report;

import org.jspecify.annotations.NullMarked;
