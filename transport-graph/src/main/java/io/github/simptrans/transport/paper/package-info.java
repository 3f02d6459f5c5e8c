/**
 * The second half of Chernyak and Chernyak's paper, written to be read beside it. Numbers in
 * brackets are the paper's. It counts sources and sinks from 1, we from 0.
 *
 * <p>Start at {@link io.github.simptrans.transport.paper.SimpMainTrans}. Unequal totals, forbidden
 * routes and maximising are not the paper's subject: {@link
 * io.github.simptrans.transport.paper.Reduction} removes them before its algorithms run.
 */
@NullMarked
package io.github.simptrans.transport.paper;

import org.jspecify.annotations.NullMarked;
