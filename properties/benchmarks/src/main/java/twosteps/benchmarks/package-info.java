/** Measurements of speed and memory. Nothing here is a test. */
@NullMarked
package twosteps.benchmarks;

import org.jspecify.annotations.NullMarked;
