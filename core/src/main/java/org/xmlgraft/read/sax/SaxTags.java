package org.xmlgraft.read.sax;

import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Attributes2;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.NamespaceScope;

/**
 * Turns SAX's start tags into events. Which parts of a name a parser reports depends on its
 * namespace features, and this class copes with each combination.
 */
final class SaxTags {
  private final Receiver out;
  private final boolean ignoresNamespaces;
  private final NamespaceScope scope = new NamespaceScope();
  private boolean entered;
  private boolean parserResolves = true;
  private @Nullable DocType docType;

  SaxTags(Receiver out, boolean ignoresNamespaces) {
    this.out = out;
    this.ignoresNamespaces = ignoresNamespaces;
  }

  void clear() {
    scope.clear();
    entered = false;
    docType = null;
  }

  /** Without namespaces, some parsers report each whole name as a local name in no namespace. */
  void expectNamesFrom(XMLReader reader) {
    parserResolves = !SaxReaders.lacksFeature(reader, SaxReaders.FEATURES + "namespaces");
  }

  void setDocType(DocType docType) {
    this.docType = docType;
  }

  /** Takes a declaration for the next start tag. */
  void declare(@Nullable String prefix, @Nullable String uri) {
    enter();
    if (!XMLConstants.XML_NS_PREFIX.equals(prefix)) {
      scope.declare(Objects.requireNonNullElse(prefix, ""), Objects.requireNonNullElse(uri, ""));
    }
  }

  void start(
      @Nullable String uri,
      @Nullable String localName,
      @Nullable String qualifiedName,
      Attributes attributes,
      @Nullable String baseUri) {
    enter();
    entered = false;
    Name name = name(uri, localName, qualifiedName, true);
    out.startElement(name);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    if (scope.declaresAny()) {
      scope.prefixesDeclaredHere().forEach(prefix -> out.namespace(prefix, scope.uriOf(prefix)));
    }
    for (int i = 0, count = attributes.getLength(); i < count; i++) {
      String written = attributes.getQName(i);
      if ((written == null || written.isEmpty()) && isDeclaration(attributes, i)) {
        continue;
      }
      Name attribute = name(attributes.getURI(i), attributes.getLocalName(i), written, false);
      boolean specified = !(attributes instanceof Attributes2 more) || more.isSpecified(i);
      out.attribute(
          attribute,
          attributes.getValue(i),
          type(name, attribute, attributes.getType(i)),
          specified);
    }
    out.startContent();
  }

  void end() {
    scope.pop();
    out.endElement();
  }

  private void enter() {
    if (!entered) {
      scope.push();
      entered = true;
    }
  }

  /** Whether an attribute without a qualified name only repeats a prefix mapping. */
  private static boolean isDeclaration(Attributes attributes, int index) {
    return XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attributes.getURI(index))
        || Objects.toString(attributes.getLocalName(index), "").isEmpty();
  }

  private Name name(
      @Nullable String uri,
      @Nullable String localName,
      @Nullable String qualifiedName,
      boolean isElement) {
    String knownUri = Objects.requireNonNullElse(uri, "");
    // dom4j's SAXWriter says that it has no namespaces, and then reports them.
    parserResolves |= !knownUri.isEmpty();
    if (qualifiedName == null || qualifiedName.isEmpty()) {
      boolean unprefixed = knownUri.isEmpty() || (isElement && scope.uriOf("").equals(knownUri));
      String prefix = unprefixed ? "" : Objects.requireNonNullElse(scope.prefixOf(knownUri), "");
      return Name.of(knownUri, Objects.requireNonNullElse(localName, ""), prefix);
    }
    boolean unresolved =
        knownUri.isEmpty() && (!parserResolves || localName == null || localName.isEmpty());
    return unresolved || ignoresNamespaces
        ? Name.unresolved(qualifiedName)
        : Name.qualified(knownUri, qualifiedName);
  }

  private AttributeType type(Name element, Name attribute, @Nullable String reported) {
    if ("CDATA".equals(reported)) {
      return AttributeType.CDATA;
    }
    AttributeType type = AttributeType.parse(reported);
    if (type == AttributeType.NMTOKEN && docType != null) {
      // SAX reports an enumeration as NMTOKEN.
      Declaration.Attribute declared =
          docType.attributesOf(element.qualifiedName()).get(attribute.qualifiedName());
      return declared == null ? type : AttributeType.parse(declared.type());
    }
    return type;
  }
}
