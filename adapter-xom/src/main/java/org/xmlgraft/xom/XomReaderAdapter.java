package org.xmlgraft.xom;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import nu.xom.Document;
import nu.xom.NodeFactory;
import nu.xom.XMLException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.dropin.PrintingErrorHandler;
import org.xmlgraft.event.Builder;

/**
 * Presents a {@link DropInReader} as the {@code XMLReader} that XOM's builder expects. It builds
 * the whole document itself, and hands that to XOM through a node factory. So XOM's own code still
 * opens the inputs, spells their base URIs and makes the exceptions, among them the {@code
 * ValidityException}, which only XOM can fill.
 */
final class XomReaderAdapter extends XMLFilterImpl {
  private final @Nullable NodeFactory factory;
  private final List<SAXParseException> validityErrors = new ArrayList<>();
  private DropInReader reader = DropInReader.PLAIN;
  private @Nullable XMLReader parser;
  private @Nullable Document built;
  private boolean keepsForm = true;

  XomReaderAdapter(boolean validate, @Nullable NodeFactory factory) {
    this.factory = factory;
    this.parser = validate ? configured(newJdkParser(), true) : null;
  }

  XomReaderAdapter(XMLReader parser, boolean validate, @Nullable NodeFactory factory) {
    this.factory = factory;
    this.parser = configured(parser, validate);
  }

  @Nullable NodeFactory factory() {
    return factory;
  }

  void setKeepingForm(boolean keepsForm) {
    this.keepsForm = keepsForm;
  }

  void change(UnaryOperator<DropInReader> change) {
    reader = change.apply(reader);
  }

  /** Returns the factory from which XOM's handler gets the finished document. */
  NodeFactory handOver() {
    return new NodeFactory() {
      @Override
      public Document startMakingDocument() {
        Document document = Objects.requireNonNull(built);
        built = null;
        return document;
      }
    };
  }

  @Override
  public void parse(InputSource input) throws SAXException, IOException {
    if (parser == null && reader.needsParserFor(ParserSettings.NONE, null)) {
      parser = configured(newJdkParser(), false);
    }
    DropInReader configured =
        parser == null ? reader : reader.withParser(parser, ParserSettings.NONE);
    Builder<Document> builder =
        factory == null ? XomBuilders.document() : XomBuilders.document(factory);
    validityErrors.clear();
    if ("".equals(input.getSystemId())) {
      // To XOM this means no base URI, and not the working folder.
      input.setSystemId(null);
    }
    configured.send(input, keepsForm ? builder : new XomParentForm(builder, parentHasSections()));
    built = builder.result();
    startDocument();
    // Only now, because XOM would report those of a failed document with the next one.
    for (SAXParseException invalid : validityErrors) {
      error(invalid);
    }
  }

  @Override
  public void setFeature(String name, boolean value) {
    // Of what XOM sets, the real parser gets what it needs in configured.
  }

  @Override
  public void setProperty(String name, Object value) {
    // XOM sets only its handler, which is to hear nothing.
  }

  /** XOM's builder makes CDATA sections only without a factory or SAX filter of the user's. */
  private boolean parentHasSections() {
    return (factory == null || factory.getClass() == NodeFactory.class)
        && !(parser instanceof XMLFilter);
  }

  private XMLReader configured(XMLReader reader, boolean validate) {
    try {
      reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
      reader.setFeature(ParserSettings.NAMESPACES, true);
      if (validate) {
        reader.setFeature(ParserSettings.VALIDATION, true);
        reader.setErrorHandler(
            new DefaultHandler() {
              @Override
              public void error(SAXParseException e) {
                validityErrors.add(e);
              }
            });
      }
    } catch (SAXException e) {
      String need = validate ? "validation" : "namespaces";
      throw new XMLException(reader.getClass().getName() + " does not support " + need + ".", e);
    }
    PrintingErrorHandler.backUp(reader);
    return reader;
  }

  private static XMLReader newJdkParser() {
    try {
      return SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    } catch (ParserConfigurationException | SAXException e) {
      throw new XMLException("The JDK's SAX parser is not available", e);
    }
  }
}
