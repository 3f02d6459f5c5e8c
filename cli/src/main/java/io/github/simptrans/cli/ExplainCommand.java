package io.github.simptrans.cli;

import io.github.simptrans.cli.explain.Explain;
import io.github.simptrans.cli.explain.Language;
import io.github.simptrans.cli.io.Format;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.cli.io.Output;
import io.github.simptrans.verification.lesson.EnteringRule;
import io.github.simptrans.verification.lesson.StartRule;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code simptrans explain}. */
@Command(name = "explain", description = "Work a table or a linear program out, step by step.")
final class ExplainCommand implements Callable<Integer> {
  private static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.HTML, Format.LATEX, Format.JSON);

  @ParentCommand private Main main;

  @Parameters(paramLabel = "FILE", description = "The problem, or - for standard input.")
  private String file;

  @Option(names = "--maximize", description = "The tariffs are profits; an LP is to be maximised.")
  private boolean maximize;

  @Option(
      names = "--start",
      paramLabel = "min-tarif|northwest|vogel",
      description = "The first plan of a table. The default is the paper's min-tarif.")
  private @Nullable StartRule start;

  @Option(
      names = "--enter",
      paramLabel = "bland|most-negative",
      description = "Which negative reduced cost enters. The default is the paper's bland.")
  private EnteringRule rule = EnteringRule.BLAND;

  @Option(names = "--lang", paramLabel = "en|ru", description = "The default is en.")
  private Language language = Language.EN;

  @Option(
      names = "--format",
      paramLabel = "text|html|latex|json",
      description = "The default is text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file. Its extension sets the format.")
  private @Nullable Path target;

  @Override
  public Integer call() {
    Input input = Input.of(file, main.console());
    Output output = Output.of(main.console(), target, format, FORMATS, input);
    return new Explain(start, rule, language, main.console()).run(input, maximize, output);
  }
}
