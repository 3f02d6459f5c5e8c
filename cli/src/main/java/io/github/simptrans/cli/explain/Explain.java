package io.github.simptrans.cli.explain;

import io.github.simptrans.cli.io.Console;
import io.github.simptrans.cli.io.Exit;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.cli.io.Json;
import io.github.simptrans.cli.io.Output;
import io.github.simptrans.cli.lp.LpReader;
import io.github.simptrans.cli.table.NamedTable;
import io.github.simptrans.cli.table.TableReader;
import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.general.GeneralProgram;
import io.github.simptrans.tableau.general.StandardForm;
import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportResult;
import io.github.simptrans.verification.lesson.EnteringRule;
import io.github.simptrans.verification.lesson.ProgramLesson;
import io.github.simptrans.verification.lesson.StartRule;
import io.github.simptrans.verification.lesson.TableLesson;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code explain}: read, solve with every step kept, and tell it in the format asked for. */
public final class Explain {
  private final @Nullable StartRule start;
  private final EnteringRule rule;
  private final Words words;
  private final Console console;

  /** Takes the options, with no start for the default. */
  public Explain(@Nullable StartRule start, EnteringRule rule, Language language, Console console) {
    this.start = start;
    this.rule = rule;
    this.words = new Words(language);
    this.console = console;
  }

  /** Does it all, and returns the exit code. */
  public int run(Input input, boolean maximize, Output output) {
    boolean optimal =
        LpReader.recognises(input)
            ? program(input, maximize, output)
            : table(input, maximize, output);
    return optimal ? Exit.YES : Exit.NO;
  }

  private boolean table(Input input, boolean maximize, Output output) {
    NamedTable table = TableReader.read(input, maximize ? Sense.MAXIMIZE : Sense.MINIMIZE, console);
    Limits limits = new Limits(input);
    limits.admit(table);
    TableLesson lesson =
        TableLesson.of(table.problem(), start != null ? start : StartRule.MIN_TARIF, rule);
    limits.admit(lesson);
    write(
        output,
        new TableJson(table, lesson, words),
        new TableStory(table, lesson, words)::document);
    return lesson.result() instanceof TransportResult.Optimal;
  }

  private boolean program(Input input, boolean maximize, Output output) {
    if (start != null) {
      throw input.fault("this is a linear program, and --start is for tables. Leave it out.");
    }
    GeneralProgram program = LpReader.read(input, maximize, console);
    Limits limits = new Limits(input);
    limits.admit(StandardForm.of(program));
    ProgramLesson lesson =
        ProgramLesson.of(program, rule, Limits.PIVOTS)
            .orElseThrow(() -> limits.tooManyPivots("--enter most-negative"));
    limits.admit(lesson);
    write(
        output,
        new ProgramJson(program, lesson, words),
        new ProgramStory(program, lesson, words)::document);
    return lesson.outcome() instanceof Outcome.Optimal;
  }

  private void write(Output output, Json.Fields json, Supplier<Document> story) {
    output.write(
        switch (output.format()) {
          case JSON -> out -> Json.write(out, json);
          case HTML -> new HtmlFormat(story.get(), words);
          case LATEX -> new LatexFormat(story.get(), words, console);
          default -> new TextFormat(story.get(), words, console.columns());
        });
  }
}
