/**
 * The commands. Each reads a file, calls the library and writes a report; none does mathematics.
 */
@NullMarked
package io.github.simptrans.cli;

import org.jspecify.annotations.NullMarked;
