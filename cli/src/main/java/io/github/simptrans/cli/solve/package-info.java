/** Solves a transportation table by the chosen method, and reports the certified answer. */
@NullMarked
package io.github.simptrans.cli.solve;

import org.jspecify.annotations.NullMarked;
