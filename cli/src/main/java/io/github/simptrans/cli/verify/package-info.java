/** The reports of {@code verify}, and the saving of a case that fails. */
@NullMarked
package io.github.simptrans.cli.verify;

import org.jspecify.annotations.NullMarked;
