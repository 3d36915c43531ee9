package org.xmlgraft.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.parser.DocTypes;

/** Turns an internal subset that a model keeps as text back into declarations. */
final class DocTypeParser {
  private DocTypeParser() {}

  static DocType parse(
      String name, @Nullable String publicId, @Nullable String systemId, @Nullable String subset) {
    String knownPublicId = publicId == null || publicId.isEmpty() ? null : publicId;
    String knownSystemId = "".equals(publicId) && "".equals(systemId) ? null : systemId;
    List<Declaration> declarations =
        subset == null || subset.isBlank() ? List.of() : declarationsIn(subset);
    return new DocType(name, knownPublicId, knownSystemId, declarations);
  }

  /** Models do not keep the XML version, and 1.1 allows more character references. */
  private static List<Declaration> declarationsIn(String subset) {
    try {
      return DocTypes.parseSubset(subset, XmlVersion.XML_1_0, ReadOptions.defaults());
    } catch (XmlException e) {
      try {
        return DocTypes.parseSubset(subset, XmlVersion.XML_1_1, ReadOptions.defaults());
      } catch (XmlException alsoInXml11) {
        throw new XmlException(
            e.kind(),
            "The internal subset is ill-formed; correct or remove it. " + e.reason(),
            e.remedy(),
            Location.UNKNOWN,
            e);
      }
    }
  }
}
