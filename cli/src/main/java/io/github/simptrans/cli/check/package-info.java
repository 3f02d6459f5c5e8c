/** Reports on a user's own plan. */
@NullMarked
package io.github.simptrans.cli.check;

import org.jspecify.annotations.NullMarked;
