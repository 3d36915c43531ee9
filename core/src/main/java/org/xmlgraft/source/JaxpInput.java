package org.xmlgraft.source;

import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.SaxVendors;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;
import org.xmlgraft.read.stax.StaxRead;

/** Finds the producer for a JAXP source or a StAX reader. */
public final class JaxpInput {
  private JaxpInput() {}

  /** Returns null if the object is neither. */
  public static @Nullable Producer of(Object input, ReadOptions options) {
    if (input instanceof XMLStreamReader || input instanceof XMLEventReader) {
      return (context, repairs, out) ->
          StaxRead.send(input, options.withRepairs(repairs), context, out);
    } else if (input instanceof StAXSource stax) {
      XMLStreamReader stream = stax.getXMLStreamReader();
      return of(stream != null ? stream : stax.getXMLEventReader(), options);
    } else if (input instanceof StreamSource stream) {
      return TextInput.of(SAXSource.sourceToInputSource(stream), options);
    } else if (input instanceof SAXSource sax) {
      return ofSax(sax, options);
    } else if (input instanceof DOMSource dom) {
      return ofDom(dom, options);
    } else if (input instanceof Source && !Models.owns(input)) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          input.getClass().getName()
              + " is not a StreamSource, SAXSource, DOMSource or StAXSource. Have its own"
              + " transformer copy it to ReceivingContentHandler.asResult().",
          "");
    }
    return null;
  }

  private static Producer ofSax(SAXSource source, ReadOptions options) {
    XMLReader reader = source.getXMLReader();
    InputSource input =
        source.getInputSource() != null ? source.getInputSource() : new InputSource();
    if (reader == null) {
      return TextInput.of(input, options);
    }
    ReadOptions withReader = options.withParser(() -> reader);
    // An unknown reader may make its events from anything, and need the very input that it came
    // with.
    if (SaxVendors.isXerces(SaxVendors.source(reader)) || mustBeCounted(input, options)) {
      return TextInput.of(input, withReader);
    }
    Producer untouched =
        (context, repairs, out) ->
            XmlParser.jdk().parse(input, withReader.withRepairs(repairs), context, out);
    return untouched.from(input::getSystemId);
  }

  private static boolean mustBeCounted(InputSource input, ReadOptions options) {
    // A subclass is there to carry something other than text.
    return options.limit(Limit.INPUT_SIZE) < Long.MAX_VALUE
        && input.getClass() == InputSource.class
        && (input.getByteStream() != null
            || input.getCharacterStream() != null
            || input.getSystemId() != null);
  }

  private static Producer ofDom(DOMSource source, ReadOptions options) {
    Node node = source.getNode();
    if (node == null) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The DOMSource has no node.",
          "Give it a document or an element.");
    }
    return new DomSourceInput(
        TreeInput.of(node, options.keepsEntityReferences()), source.getSystemId());
  }
}
