package io.github.simptrans.cli.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.simptrans.cli.io.BadInput;
import io.github.simptrans.cli.io.Console;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a table in the reference layout. */
public final class TableReader {
  private TableReader() {}

  /** Reads the table, or throws {@link BadInput}. Warnings go to the console. */
  public static NamedTable read(Input input, Sense sense, Console console) {
    List<List<String>> rows;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .detectBomHeader(true)
            .ofCsvRecord(input.open())) {
      rows = csv.stream().map(CsvRecord::getFields).toList();
    } catch (IOException e) {
      throw BadInput.cannot("read", input.name(), e);
    }
    if (rows.size() < 3 || rows.get(0).size() < 3) {
      throw input.fault("a table needs a row of names, a row for each source and a demand row.");
    }
    int p = rows.size() - 2;
    int q = rows.get(0).size() - 2;
    for (int i = 1; i <= p + 1; i++) {
      if (rows.get(i).size() != q + 2) {
        throw input.fault("row " + (i + 1), "write " + (q + 2) + " cells, as in row 1.");
      }
    }
    TransportProblem.Builder builder =
        TransportProblem.builder(
            IntStream.rangeClosed(1, p).mapToObj(i -> number(input, rows, i, q + 1)).toList(),
            IntStream.rangeClosed(1, q).mapToObj(k -> number(input, rows, p + 1, k)).toList());
    for (int i = 1; i <= p; i++) {
      for (int k = 1; k <= q; k++) {
        if (!rows.get(i).get(k).equals("-")) {
          builder.route(i - 1, k - 1, number(input, rows, i, k));
        }
      }
    }
    return new NamedTable(
        builder.build(sense),
        rows.subList(1, p + 1).stream().map(row -> row.get(0)).toList(),
        rows.get(0).subList(1, q + 1));
  }

  private static BigDecimal number(Input input, List<List<String>> rows, int i, int k) {
    try {
      return new BigDecimal(rows.get(i).get(k));
    } catch (NumberFormatException e) {
      throw input.fault(
          "row " + (i + 1) + ", column " + (k + 1), "write a number, or - for a forbidden route.");
    }
  }
}
