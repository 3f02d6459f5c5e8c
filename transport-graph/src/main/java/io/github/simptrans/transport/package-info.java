/**
 * Transportation problems, their results, and a checker that proves a result without solving.
 * Sources and sinks count from 0, and every number is an exact decimal.
 *
 * <p>Start at {@link io.github.simptrans.transport.Transport}.
 */
@NullMarked
package io.github.simptrans.transport;

import org.jspecify.annotations.NullMarked;
