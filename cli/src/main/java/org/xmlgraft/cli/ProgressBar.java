package org.xmlgraft.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows on standard error how far long work has come, if that is a terminal. Short work shows
 * nothing, and closing leaves nothing behind. For one thread.
 */
final class ProgressBar implements AutoCloseable {
  private static final long DELAY = Duration.ofSeconds(1).toNanos();
  private static final long INTERVAL = Duration.ofMillis(200).toNanos();
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private final long total;
  private final LongSupplier clock;
  private long due;
  private long done;
  private int shownLength;

  /** Creates a bar for this many steps, or for bytes of an unknown number if that is 0. */
  ProgressBar(Terminal terminal, long total) {
    this(terminal, total, System::nanoTime);
  }

  ProgressBar(Terminal terminal, long total, LongSupplier clock) {
    this.terminal = terminal;
    this.total = total;
    this.clock = clock;
    this.due = clock.getAsLong() + DELAY;
  }

  void advance(long steps) {
    done += steps;
    long now = clock.getAsLong();
    if (now - due >= 0) {
      due = now + INTERVAL;
      if (terminal.showsProgress().getAsBoolean()) {
        String line = line();
        shownLength = line.length();
        print('\r' + line);
      }
    }
  }

  /** Wipes the bar, as before a message. The next step may draw it again. */
  void clear() {
    if (shownLength > 0) {
      print('\r' + " ".repeat(shownLength) + '\r');
      shownLength = 0;
    }
  }

  @Override
  public void close() {
    clear();
  }

  private String line() {
    if (total <= 0) {
      return String.format(Locale.ROOT, "%.1f MB read", done / 1e6);
    }
    double part = Math.min(1, (double) done / total);
    int filled = (int) (part * WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3d%%",
        "#".repeat(filled),
        "-".repeat(WIDTH - filled),
        (int) (part * 100));
  }

  private void print(String text) {
    terminal.err().print(text);
    terminal.err().flush();
  }
}
