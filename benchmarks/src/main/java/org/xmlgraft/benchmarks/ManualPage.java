package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The manual's page on performance. A run rewrites the part between two marks. */
final class ManualPage {
  static final String START = "<!-- Written by benchmarks/run: start -->\n";
  static final String END = "<!-- Written by benchmarks/run: end -->\n";

  private final Path page;

  /** Fails at once if the page is not fit to be written, rather than after a long run. */
  ManualPage(Path page) throws IOException {
    this.page = page;
    replaceResults("");
  }

  /** Replaces the tables of the groups in the report, keeps the others, and draws them all. */
  void write(Report measured) throws IOException {
    Report report = Report.parse(Files.readString(page));
    report.putAll(measured);
    String image = "\n![Speed beside each peer, as in the tables below](performance.svg)\n\n";
    Files.writeString(page, replaceResults(image + report.toMarkdown() + '\n'));
    Files.writeString(page.resolveSibling("performance.svg"), Chart.of(report));
  }

  private String replaceResults(String results) throws IOException {
    String text = Files.readString(page);
    int start = text.indexOf(START);
    int end = text.indexOf(END);
    if (start < 0 || end < start) {
      throw new IOException(
          "%s needs the lines %s and %s".formatted(page, START.strip(), END.strip()));
    }
    return text.substring(0, start) + START + results + text.substring(end);
  }
}
