package io.github.simptrans.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The page of results. Its prose is written once; what stands between {@code <!-- name -->} and
 * {@code <!-- end -->} comes from a run.
 */
final class Page {
  private final Path folder;
  private String text;

  /** Starts from the present page, and will write to this folder. */
  Page(Path present, Path folder) throws IOException {
    this.folder = folder;
    text = Files.readString(present);
    Files.createDirectories(folder.resolve("benchmarks"));
  }

  void put(String name, Object content) throws IOException {
    String marker = "<!-- " + name + " -->\n";
    int start = text.indexOf(marker);
    int end = text.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalStateException("the page has no place for " + name);
    }
    text =
        text.substring(0, start)
            + marker
            + content.toString().strip()
            + "\n\n"
            + text.substring(end);
    Files.writeString(folder.resolve("benchmarks.md"), text);
  }

  void plot(String name, String svg) throws IOException {
    Files.writeString(folder.resolve("benchmarks").resolve(name + ".svg"), svg);
  }
}
