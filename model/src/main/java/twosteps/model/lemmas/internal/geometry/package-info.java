/** What the lemmas say about arcs, in a form that both the model and a solver can evaluate. */
@NullMarked
package twosteps.model.lemmas.internal.geometry;

import org.jspecify.annotations.NullMarked;
