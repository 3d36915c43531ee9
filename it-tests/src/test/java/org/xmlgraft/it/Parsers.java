package org.xmlgraft.it;

import java.util.List;
import org.junit.jupiter.api.Named;
import org.xmlgraft.read.ReadOptions;

/** The two routes that text can take. */
final class Parsers {
  /** The source of options for each route, for {@code @MethodSource}. */
  static final String BOTH = "org.xmlgraft.it.Parsers#both";

  private Parsers() {}

  static List<Named<ReadOptions>> both() {
    return List.of(
        Named.of("built-in", ReadOptions.defaults()),
        Named.of("jdk", ReadOptions.defaults().withParser("jdk")));
  }
}
