/** Judges a plan that someone else has made. */
@NullMarked
package io.github.simptrans.verification.review;

import org.jspecify.annotations.NullMarked;
