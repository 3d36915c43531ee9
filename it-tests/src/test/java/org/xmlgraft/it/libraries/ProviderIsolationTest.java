package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.it.support.Providers;

/** Tests without the tag compare us with native builders that run on the JDK's own providers. */
class ProviderIsolationTest {
  @ParameterizedTest
  @ValueSource(strings = {Providers.XERCES, Providers.WOODSTOX, "net.sf.saxon.Configuration"})
  void untaggedTestsSeeNoOtherProvider(String className) {
    assertThrows(ClassNotFoundException.class, () -> Class.forName(className));
  }
}
