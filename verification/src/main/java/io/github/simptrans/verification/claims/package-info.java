/**
 * A check for each claim of the paper, one class to a claim. Start at {@link
 * io.github.simptrans.verification.claims.Claim}; docs/proofs has the proofs.
 */
@NullMarked
package io.github.simptrans.verification.claims;

import org.jspecify.annotations.NullMarked;
