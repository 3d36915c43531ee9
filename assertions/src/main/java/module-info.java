/** Assertions about XML of any model, for JUnit Jupiter and, if it is there, AssertJ. */
module org.xmlgraft.assertions {
  requires transitive org.junit.jupiter.api;
  requires transitive org.xmlgraft;
  requires static org.assertj.core;
  requires static org.jspecify;

  exports org.xmlgraft.assertions;

  opens org.xmlgraft.assertions to
      org.junit.platform.commons;
}
