/**
 * The tuned solver for general programs. Doubles find a basis; exact arithmetic confirms it, and
 * goes on by Bland's rule where it does not hold. No s-table is ever written out.
 *
 * <p>All classes share one form. With n variables and m rows, z holds the variables and then the
 * rows' sums, and M = [A | −I]. The problem is to minimise c·z subject to Mz = 0, with each z_k
 * within its bounds. A basis B is m columns of M; every other z_k rests on a bound, or at 0 if it
 * has none. The duals y solve yB = c_B, and the reduced cost of k is c_k − y·M_k.
 *
 * <p>While some basic z_k is out of bounds, c is instead the gradient of a weighted sum of the
 * violations. If that sum cannot be lowered, −y is a Farkas vector.
 */
@NullMarked
package io.github.simptrans.tableau.sparse;

import org.jspecify.annotations.NullMarked;
