/** Plays the batches of a campaign as Spark tasks. */
@NullMarked
package twosteps.spark.internal;

import org.jspecify.annotations.NullMarked;
