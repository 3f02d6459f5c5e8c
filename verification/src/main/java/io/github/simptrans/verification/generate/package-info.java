/** Seeded problems: the families that are benchmarked, and exercises for students. */
@NullMarked
package io.github.simptrans.verification.generate;

import org.jspecify.annotations.NullMarked;
