package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.List;
import org.jdom2.input.sax.XMLReaderJDOMFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.dom4j.GraftSaxReader;
import org.xmlgraft.jdom2.GraftSaxBuilder;
import org.xmlgraft.xom.GraftBuilder;

/**
 * A reader or filter of the user's may make its events from anything, so it gets the input as is.
 */
class SuppliedReaderTest {
  private static final class Query extends InputSource {
    Query() {
      super(new StringReader("not XML"));
    }
  }

  /** Makes an element that tells what input it was given. */
  private static final class Generator extends XMLFilterImpl {
    @Override
    public void setFeature(String name, boolean value) {}

    @Override
    public void setProperty(String name, Object value) {}

    @Override
    public void parse(InputSource input) throws SAXException {
      String text = input instanceof Query ? "query" : input.getSystemId();
      startDocument();
      startElement("", "rows", "rows", new AttributesImpl());
      characters(text.toCharArray(), 0, text.length());
      endElement("", "rows", "rows");
      endDocument();
    }
  }

  @Test
  void xom() throws Exception {
    assertEquals("db:orders", new GraftBuilder(new Generator()).build("db:orders").getValue());
  }

  @Test
  void dom4j() throws Exception {
    GraftSaxReader filtering = new GraftSaxReader();
    filtering.setXMLFilter(new Generator());
    for (GraftSaxReader reader : List.of(new GraftSaxReader(new Generator()), filtering)) {
      assertEquals("db:orders", reader.read("db:orders").getStringValue());
      assertEquals("query", reader.read(new Query()).getStringValue());
    }
  }

  @Test
  void jdom2() throws Exception {
    GraftSaxBuilder filtering = new GraftSaxBuilder();
    filtering.setXMLFilter(new Generator());
    XMLReaderJDOMFactory generators =
        new XMLReaderJDOMFactory() {
          @Override
          public XMLReader createXMLReader() {
            return new Generator();
          }

          @Override
          public boolean isValidating() {
            return false;
          }
        };
    for (GraftSaxBuilder builder : List.of(new GraftSaxBuilder(generators), filtering)) {
      assertEquals("db:orders", builder.build("db:orders").getRootElement().getText());
      assertEquals("orders", builder.build("orders").getRootElement().getText());
      assertEquals("query", builder.build(new Query()).getRootElement().getText());
    }
  }
}
