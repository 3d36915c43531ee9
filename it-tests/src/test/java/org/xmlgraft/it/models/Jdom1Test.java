package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.jdom.Document;
import org.jdom.Element;
import org.jdom.Namespace;
import org.jdom.input.SAXBuilder;
import org.jdom.output.XMLOutputter;
import org.jdom.xpath.XPath;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Providers;

/** Checks the JDOM 1 adapter through that library's own builder, writer, XPath and mutators. */
class Jdom1Test {
  private static final String XML =
      "<!--c--><a xmlns=\"urn:a\" xmlns:p=\"urn:p\" p:k=\"v\"><b xmlns=\"\">t<![CDATA[<]]></b><?p d?></a>";

  @Test
  void buildsAndWalksWhatItsOwnBuilderGives() throws Exception {
    SAXBuilder builder = new SAXBuilder();
    builder.setEntityResolver((publicId, systemId) -> Providers.text(""));
    Document own = builder.build(Providers.text(XML));
    Document ours = Xml.parse(XML).to(Document.class);
    assertEquals(new XMLOutputter().outputString(own), new XMLOutputter().outputString(ours));
    assertEquals(Xml.parse(XML).asString(), Xml.from(own).asString());
  }

  @Test
  void aBuiltTreeCanBeSearchedAndEdited() throws Exception {
    Document document = Xml.parse(XML).to(Document.class);
    Element found = (Element) XPath.selectSingleNode(document, "/*/b");
    found.setAttribute("k", "w", Namespace.getNamespace("p", "urn:p")).setText("new").detach();
    document.setRootElement(found);
    assertEquals("<b xmlns:p=\"urn:p\" p:k=\"w\">new</b>", Xml.from(found).asString());
  }

  @Test
  void refusesANamespaceThatItWouldTakeForNone() {
    assertThrows(XmlException.class, () -> Xml.parse("<a xmlns=' '/>").to(Document.class));
  }
}
