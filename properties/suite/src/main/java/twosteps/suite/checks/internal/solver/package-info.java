/** Proves statements about arcs with an SMT solver. */
@NullMarked
package twosteps.suite.checks.internal.solver;

import org.jspecify.annotations.NullMarked;
