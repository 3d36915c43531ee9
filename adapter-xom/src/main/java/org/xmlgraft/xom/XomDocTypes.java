package org.xmlgraft.xom;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import nu.xom.Builder;
import nu.xom.Node;
import nu.xom.ParsingException;
import nu.xom.XMLException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;

/** Makes XOM's DOCTYPE nodes as its own builder does, and reports what XOM rejects. */
final class XomDocTypes {
  private static final Map<Integer, String> NAMED =
      Map.of((int) '"', "&quot;", (int) '&', "&amp;", (int) '<', "&lt;");

  private XomDocTypes() {}

  /** Returns a node with the name and the identifiers, but no internal subset. */
  static nu.xom.DocType withIds(DocType docType, StreamContext context) {
    String systemId =
        docType.systemId() == null && docType.publicId() != null ? "" : docType.systemId();
    try {
      return new nu.xom.DocType(docType.name(), docType.publicId(), systemId);
    } catch (XMLException e) {
      nu.xom.DocType bare = new nu.xom.DocType(docType.name());
      nu.xom.DocType parsed = parseIds(docType);
      if (parsed == null) {
        context.lose(
            Loss.Kind.DOCTYPE_IDS, "XOM rejects an identifier of the DOCTYPE: " + e.getMessage());
      }
      return parsed != null ? parsed : bare;
    }
  }

  static void setSubset(nu.xom.DocType node, List<Declaration> subset, StreamContext context) {
    try {
      node.setInternalDTDSubset(
          subset.stream().map(item -> "  " + spell(item) + '\n').collect(Collectors.joining()));
    } catch (XMLException e) {
      context.lose(Loss.Kind.INTERNAL_SUBSET, "XOM rejects the internal subset: " + e.getMessage());
    }
  }

  /** Returns the system identifier of the first external one that brought nothing, or null. */
  static @Nullable String firstUnreadParameterEntity(DocType docType) {
    for (Declaration item : docType.internalSubset()) {
      if (item instanceof Declaration.ParameterReference reference
          && reference.declarations().isEmpty()) {
        Declaration.Entity entity = docType.entities().get('%' + reference.name());
        if (entity != null && entity.systemId() != null) {
          return entity.systemId();
        }
      }
    }
    return null;
  }

  /**
   * XOM's setters refuse a system identifier such as {@code my file.dtd}, which XML allows. Its
   * builder takes one from a parser that it trusts. Returns null if that fails too.
   */
  private static nu.xom.@Nullable DocType parseIds(DocType docType) {
    DocType ids = new DocType(docType.name(), docType.publicId(), docType.systemId(), List.of());
    try {
      XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      parser.setFeature(ParserSettings.EXTERNAL_DTD, false);
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      parser.setErrorHandler(new DefaultHandler());
      Node parsed = new Builder(parser).build(ids + "<stub/>", null).getDocType();
      return (nu.xom.DocType) parsed.copy();
    } catch (ParserConfigurationException | SAXException | ParsingException | IOException e) {
      return null;
    }
  }

  /** XOM has its own choice of references in entity values and attribute defaults. */
  private static String spell(Declaration item) {
    if (item instanceof Declaration.Entity entity && entity.value() != null) {
      String name = entity.name().replace("%", "% ");
      return "<!ENTITY " + name + ' ' + quote(entity.value(), "\"%&", Map.of()) + '>';
    }
    if (item instanceof Declaration.Attribute a && a.defaultValue() != null) {
      String mode = a.mode() == null ? "" : a.mode() + ' ';
      String start = String.join(" ", "<!ATTLIST", a.elementName(), a.name(), a.type(), mode);
      return start + quote(a.defaultValue(), "%\t\n", NAMED) + '>';
    }
    return item.toXml();
  }

  private static String quote(String value, String numbered, Map<Integer, String> named) {
    StringBuilder text = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      // The JDK's parser drops a literal supplementary character from an entity value.
      boolean isFragile = (c < ' ' && c != '\t' && c != '\n') || c > 0xFFFF;
      if (named.containsKey(c)) {
        text.append(named.get(c));
      } else if (isFragile || numbered.indexOf(c) >= 0) {
        text.append(String.format(Locale.ROOT, "&#x%02X;", c));
      } else {
        text.appendCodePoint(c);
      }
    }
    return text.append('"').toString();
  }
}
