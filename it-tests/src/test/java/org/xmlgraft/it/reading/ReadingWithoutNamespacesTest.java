package org.xmlgraft.it.reading;

import static org.xmlgraft.it.support.Refusals.assertRefused;

import org.apache.axiom.om.OMDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.read.ReadOptions;

class ReadingWithoutNamespacesTest {
  @ParameterizedTest
  @ValueSource(strings = {"<a xmlns='urn:d'><b/></a>", "<p:a/>", "<a p:b=''/>"})
  void axiomRefusesNamesThatItWouldMisread(String xml) {
    ReadOptions options = ReadOptions.defaults().withoutNamespaces();
    assertRefused(() -> Xml.parse(xml, options).to(OMDocument.class), "withoutNamespaces");
  }

  @Test
  void dom4jRefusesADeclarationThatItsWriterWouldDrop() {
    ReadOptions options = ReadOptions.defaults().withoutNamespaces();
    assertRefused(
        () -> Xml.parse("<a xmlns='urn:d'/>", options).to(org.dom4j.Document.class),
        "withoutNamespaces");
  }
}
