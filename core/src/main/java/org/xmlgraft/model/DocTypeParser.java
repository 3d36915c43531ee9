package org.xmlgraft.model;

import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/** Turns an internal subset that a model keeps as text back into declarations. */
final class DocTypeParser implements Receiver {
  private static final String ROOT = "xmlgraft-subset";

  private List<Declaration> found = List.of();
  private int nodes;

  private DocTypeParser() {}

  static DocType parse(
      String name, @Nullable String publicId, @Nullable String systemId, @Nullable String subset) {
    String knownPublicId = publicId == null || publicId.isEmpty() ? null : publicId;
    String knownSystemId = "".equals(publicId) && "".equals(systemId) ? null : systemId;
    List<Declaration> declarations =
        subset == null || subset.isBlank() ? List.of() : declarationsIn(subset);
    return new DocType(name, knownPublicId, knownSystemId, declarations);
  }

  /** Models do not keep the XML version, and 1.1 allows more names and character references. */
  private static List<Declaration> declarationsIn(String subset) {
    try {
      return declarationsIn(subset, XmlVersion.XML_1_0);
    } catch (XmlException e) {
      return declarationsIn(subset, XmlVersion.XML_1_1);
    }
  }

  private static List<Declaration> declarationsIn(String subset, XmlVersion version) {
    String document =
        "<?xml version='%s'?><!DOCTYPE %s [%s]><%s/>"
            .formatted(version.number(), ROOT, subset, ROOT);
    DocTypeParser result = new DocTypeParser();
    try {
      XmlParser.jdk()
          .parse(
              new InputSource(new StringReader(document)),
              ReadOptions.defaults(),
              StreamContext.defaults(),
              result);
    } catch (XmlException e) {
      throw illFormed(e.problem(), e);
    }
    if (result.nodes > 0) {
      throw illFormed("It ends before its text does.", null);
    }
    return result.found;
  }

  @Override
  public void docType(DocType docType) {
    found = docType.internalSubset();
  }

  @Override
  public void comment(String text) {
    nodes++;
  }

  @Override
  public void processingInstruction(String target, String data) {
    nodes++;
  }

  @Override
  public void startElement(Name name) {
    nodes += name.localName().equals(ROOT) ? 0 : 1;
  }

  private static XmlException illFormed(String problem, @Nullable Throwable cause) {
    return new XmlException(
        "The internal subset is ill-formed; correct or remove it. " + problem,
        Location.UNKNOWN,
        cause);
  }
}
