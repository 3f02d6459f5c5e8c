/** What all commands share: where bytes come from, where text goes, and how a refusal is worded. */
@NullMarked
package io.github.simptrans.cli.io;

import org.jspecify.annotations.NullMarked;
