/** The JMH benchmarks. Each checks its answer, and builds its input outside the timed code. */
@NullMarked
package io.github.simptrans.benchmarks;

import org.jspecify.annotations.NullMarked;
