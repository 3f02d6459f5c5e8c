/**
 * Linear programs as people state them: either sense, inequalities, ranges and bounds. {@link
 * io.github.simptrans.tableau.general.StandardForm} takes one to the paper's form (3) and back.
 */
@NullMarked
package io.github.simptrans.tableau.general;

import org.jspecify.annotations.NullMarked;
