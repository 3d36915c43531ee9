/**
 * Assertions about XML of any model, for JUnit Jupiter and, if they are there, AssertJ and
 * Hamcrest.
 */
@SuppressWarnings("requires-automatic") // Hamcrest has a name, but no descriptor.
module org.xmlgraft.assertions {
  requires transitive org.junit.jupiter.api;
  requires transitive org.xmlgraft;
  requires transitive org.xmlgraft.xpath;
  requires static org.assertj.core;
  requires static org.hamcrest;
  requires static org.jspecify;

  exports org.xmlgraft.assertions;

  opens org.xmlgraft.assertions to
      org.junit.platform.commons;
}
