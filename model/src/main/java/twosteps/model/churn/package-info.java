/** The churn rules, schedules, the adversary and what it may see. */
@NullMarked
package twosteps.model.churn;

import org.jspecify.annotations.NullMarked;
