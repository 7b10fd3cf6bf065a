/** The events of statements, and those that test their bounds, as pure functions of cases and rounds. */
@NullMarked
package twosteps.model.lemmas.internal.events;

import org.jspecify.annotations.NullMarked;
