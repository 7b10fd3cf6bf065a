/** Proves statements about arcs with an SMT solver. */
@NullMarked
package twosteps.suite.internal.checking.solver;

import org.jspecify.annotations.NullMarked;
