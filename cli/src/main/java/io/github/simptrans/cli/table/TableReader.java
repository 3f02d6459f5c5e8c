package io.github.simptrans.cli.table;

import io.github.simptrans.cli.io.BadInput;
import io.github.simptrans.cli.io.Console;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.transport.Sense;
import java.util.List;
import java.util.Optional;

/** Reads a transportation problem in any of the forms that docs/formats.md shows. */
public final class TableReader {
  private TableReader() {}

  /** Reads the table, or throws {@link BadInput}. Warnings go to the console. */
  public static NamedTable read(Input input, Sense sense, Console console) {
    Sheets.Parser<NamedTable> parser =
        (grid, warnings) -> {
          Optional<Plain> plain = Plain.of(grid);
          return plain.isPresent()
              ? plain.get().read(sense, warnings)
              : new Layout(grid, warnings).read(sense);
        };
    return Source.read(
        input,
        console,
        sheets -> Sheets.only(input, sheets, "table", parser, console),
        text ->
            Dimacs.opens(text.head())
                ? Dimacs.read(text, sense)
                : Sheets.only(input, List.of(text.cells()), "table", parser, console));
  }
}
