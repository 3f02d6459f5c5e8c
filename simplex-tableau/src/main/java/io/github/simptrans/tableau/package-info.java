/**
 * The first half of Chernyak and Chernyak's paper: problem (3), its s-table, the Jordan exchange
 * and SimpAnticycle. Numbers in brackets are the paper's. It counts variables from 1, we from 0.
 *
 * <p>Start at {@link io.github.simptrans.tableau.SimpAnticycle}.
 */
@NullMarked
package io.github.simptrans.tableau;

import org.jspecify.annotations.NullMarked;
