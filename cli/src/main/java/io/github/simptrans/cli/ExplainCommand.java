package io.github.simptrans.cli;

import picocli.CommandLine.Command;

/** {@code simptrans explain}. */
@Command(name = "explain", hidden = true)
final class ExplainCommand {}
