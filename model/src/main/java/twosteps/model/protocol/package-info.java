/** What one node does in one round. */
@NullMarked
package twosteps.model.protocol;

import org.jspecify.annotations.NullMarked;
