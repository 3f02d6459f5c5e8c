/** Runs the benchmarks, and writes the tables and plots of {@code docs/benchmarks.md}. */
@NullMarked
package io.github.simptrans.benchmarks.report;

import org.jspecify.annotations.NullMarked;
