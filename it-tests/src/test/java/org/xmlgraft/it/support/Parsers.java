package org.xmlgraft.it.support;

import java.util.List;
import org.junit.jupiter.api.Named;
import org.xmlgraft.read.ReadOptions;

/** The two routes that text can take. */
public final class Parsers {
  /** The source of options for each route, for {@code @MethodSource}. */
  public static final String BOTH = "org.xmlgraft.it.support.Parsers#both";

  private Parsers() {}

  /** Returns the options for our parser and for the JDK's. */
  public static List<Named<ReadOptions>> both() {
    return List.of(
        Named.of("built-in", ReadOptions.defaults()),
        Named.of("jdk", ReadOptions.defaults().withParser("jdk")));
  }
}
