/** Reads linear programs from MPS and CPLEX LP files, and reports their certified answers. */
@NullMarked
package io.github.simptrans.cli.lp;

import org.jspecify.annotations.NullMarked;
