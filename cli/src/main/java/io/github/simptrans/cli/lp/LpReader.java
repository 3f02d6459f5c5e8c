package io.github.simptrans.cli.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.simptrans.cli.io.BadInput;
import io.github.simptrans.cli.io.Console;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.tableau.general.GeneralProgram;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells the files of linear programs from tables, and reads them. */
public final class LpReader {
  private enum Syntax {
    MPS,
    CPLEX,
    NEITHER
  }

  /** How many bytes are looked at to tell what a file is. */
  private static final int HEAD = 1 << 16;

  private static final Pattern MPS_START = Pattern.compile("(?i)NAME|ROWS|OBJSENSE|OBJNAME");
  private static final Pattern MPS_ROWS =
      Pattern.compile("(?im)^\\h*+ROWS\\h*+\\R[\\s\\S]*?^\\h*+(COLUMNS\\h*+$|N\\h++\\S++\\h*+$)");
  private static final Pattern MPS_LONG_ROWS =
      Pattern.compile("(?im)^ROWS\\h*+(\\R++\\h*+[LGE]\\h++\\S++\\h*+){3}$");
  private static final Pattern SUBJECT_TO =
      Pattern.compile("(?im)^\\h*+(subject to|such that|st|s\\.t\\.)\\h*+\\R++.*[<>=]");
  private static final Pattern LP_SOLVE = Pattern.compile("(?i)(max|min):.*\\w;");

  private LpReader() {}

  /** Whether the input is a linear program, by how it begins or else by its name. */
  public static boolean recognises(Input input) {
    try {
      return syntax(input) != Syntax.NEITHER;
    } catch (IOException e) {
      throw BadInput.cannot("read", input.name(), e);
    }
  }

  /**
   * Reads an input that {@link #recognises} has accepted, and prints its warnings.
   *
   * @param maximize whether to maximise whatever the file says
   */
  public static GeneralProgram read(Input input, boolean maximize, Console console) {
    try {
      Syntax syntax = syntax(input);
      Draft draft;
      try {
        draft = read(input, syntax, charset(head(input), UTF_8));
      } catch (CharacterCodingException e) {
        draft = read(input, syntax, StandardCharsets.ISO_8859_1);
      }
      draft.warnings().forEach(warning -> console.warn(input.name() + ": " + warning));
      return draft.program(maximize);
    } catch (IOException e) {
      throw BadInput.cannot("read", input.name(), e);
    }
  }

  private static Draft read(Input input, Syntax syntax, Charset charset) throws IOException {
    try (Source source = new Source(input, charset)) {
      if (syntax == Syntax.CPLEX) {
        return new CplexParser(source).read();
      }
      try {
        return new MpsParser(source, MpsLayout.FREE).read();
      } catch (BadInput asFree) {
        return readFixed(input, charset, asFree, source.line());
      }
    }
  }

  /** Of two layouts that both fail, the one that gets further is the one that was meant. */
  private static Draft readFixed(Input input, Charset charset, BadInput asFree, long freeLine)
      throws IOException {
    try (Source source = new Source(input, charset)) {
      try {
        return new MpsParser(source, MpsLayout.FIXED).read();
      } catch (BadInput asFixed) {
        throw source.line() > freeLine ? asFixed : asFree;
      }
    }
  }

  private static Syntax syntax(Input input) throws IOException {
    byte[] bytes = head(input);
    Charset charset = charset(bytes, StandardCharsets.ISO_8859_1);
    String head = new String(bytes, charset).replaceFirst("^(\uFEFF|ï»¿)", "");
    String first =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("*") && !line.startsWith("\\"))
            .findFirst()
            .orElse("");
    String word = first.split("[\\s:\\\\]", 2)[0];
    if (MPS_START.matcher(word).matches()
        && (MPS_ROWS.matcher(head).find() || MPS_LONG_ROWS.matcher(head).find())) {
      return Syntax.MPS;
    }
    if (CplexParser.SENSE.matcher(word).matches()
        && (SUBJECT_TO.matcher(head).find()
            || LP_SOLVE.matcher(first).matches()
            || opensAsCplex(input, charset))) {
      return Syntax.CPLEX;
    }
    String name = input.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.endsWith(".lp")
        ? Syntax.CPLEX
        : name.endsWith(".mps") ? Syntax.MPS : Syntax.NEITHER;
  }

  /** A table may have the title "Minimize the cost", so the first word does not settle it. */
  private static boolean opensAsCplex(Input input, Charset charset) throws IOException {
    try (Source source = new Source(input, charset)) {
      new CplexParser(source).readOpening();
      return true;
    } catch (BadInput | CharacterCodingException e) {
      return false;
    }
  }

  private static byte[] head(Input input) throws IOException {
    try (InputStream in = input.open()) {
      return in.readNBytes(HEAD);
    }
  }

  private static Charset charset(byte[] head, Charset otherwise) {
    boolean marked = head.length >= 2 && head[0] < 0 && head[0] * head[1] == 2; // FF FE or FE FF
    return marked ? StandardCharsets.UTF_16 : otherwise;
  }
}
