/**
 * The one place where tableau and graph meet: a transportation problem as a linear program, and the
 * two algorithms run side by side. It serves the command line and the benchmarks, and is not part
 * of the library's interface.
 */
@NullMarked
package io.github.simptrans.verification;

import org.jspecify.annotations.NullMarked;
