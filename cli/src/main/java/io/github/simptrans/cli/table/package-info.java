/** Reads transportation tables. */
@NullMarked
package io.github.simptrans.cli.table;

import org.jspecify.annotations.NullMarked;
