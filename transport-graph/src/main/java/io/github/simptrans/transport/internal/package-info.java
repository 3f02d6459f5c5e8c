/** What the other packages of this module share and its users do not need. Not exported. */
@NullMarked
package io.github.simptrans.transport.internal;

import org.jspecify.annotations.NullMarked;
