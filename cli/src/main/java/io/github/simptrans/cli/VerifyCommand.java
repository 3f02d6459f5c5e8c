package io.github.simptrans.cli;

import picocli.CommandLine.Command;

/** {@code simptrans verify}. */
@Command(name = "verify", hidden = true)
final class VerifyCommand {}
