package org.netlife.cli;

import java.util.List;

/** Prints groups of lines, with an empty line between them. */
final class Paragraphs {
  private final Console console;
  private boolean printed;

  Paragraphs(Console console) {
    this.console = console;
  }

  void print(List<String> lines) {
    if (printed) {
      console.out().println();
    }
    printed = true;
    lines.forEach(console.out()::println);
    console.out().flush();
  }
}
