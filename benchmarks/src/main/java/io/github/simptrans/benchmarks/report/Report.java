package io.github.simptrans.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** What {@code benchmarks/run} starts, from the project's root. */
public final class Report {
  private static final List<String> PARTS =
      List.of("lemon", "peers", "digits", "dense", "rules", "paper");

  private Report() {}

  /** Takes {@code --quick} and the names of the parts to run. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = new ArrayList<>(List.of(args));
    boolean quick = parts.remove("--quick");
    if (!PARTS.containsAll(parts)) {
      System.err.println("usage: benchmarks/run [--quick] [PART...], where the parts are " + PARTS);
      System.exit(2);
    }
    Path folder = Path.of(quick ? "benchmarks/target/quick" : "docs");
    Page page = new Page(Path.of("docs/benchmarks.md"), folder);
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "paper" -> new PaperPart(page, quick).run();
        case "rules" -> PaperPart.rules(page, quick);
        case "lemon" -> PeerParts.cold(page, quick);
        case "peers" -> PeerParts.warm(page, quick);
        case "dense" -> PeerParts.dense(page, quick);
        default -> DigitsPart.run(page, quick);
      }
    }
    page.put("machine", machine());
    System.err.println("Written to " + folder.resolve("benchmarks.md"));
  }

  private static String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return "Measured on %s with %s %s, on %s with %d cores (%s)."
        .formatted(
            LocalDate.now(ZoneOffset.UTC),
            System.getProperty("java.vm.name"),
            Runtime.version(),
            System.getProperty("os.name"),
            Runtime.getRuntime().availableProcessors(),
            processor);
  }
}
