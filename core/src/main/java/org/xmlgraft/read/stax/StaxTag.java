package org.xmlgraft.read.stax;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Attributes2Impl;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.NamespaceScope;

/** A start tag from a StAX reader, on its way to a SAX handler. */
final class StaxTag {
  private final String written;
  private final Map<String, String> namespaces = new LinkedHashMap<>();
  private final Attributes2Impl attributes = new Attributes2Impl();
  private String uri;

  StaxTag(QName name) {
    this.written = written(name);
    this.uri = name.getNamespaceURI();
  }

  String writtenName() {
    return written;
  }

  Map<String, String> namespaces() {
    return namespaces;
  }

  Attributes2Impl attributes() {
    return attributes;
  }

  void declare(@Nullable String prefix, @Nullable String namespace) {
    namespaces.put(Objects.toString(prefix, ""), Objects.toString(namespace, ""));
  }

  void addAttribute(QName name, String value, @Nullable String type, boolean specified) {
    // The JDK names a default namespace declaration xmlns:xmlns in some of its modes.
    boolean declaresDefault =
        name.getLocalPart().equals(XMLConstants.XMLNS_ATTRIBUTE)
            && name.getPrefix().equals(XMLConstants.XMLNS_ATTRIBUTE);
    String saxType = "ENUMERATED".equals(type) ? "NMTOKEN" : Objects.toString(type, "CDATA");
    String attribute = declaresDefault ? XMLConstants.XMLNS_ATTRIBUTE : written(name);
    add(name.getNamespaceURI(), attribute, value, saxType, specified);
  }

  /** Adds the defaults that the JDK's reader omits: declarations, and all on a bare empty tag. */
  void addDefaults(Map<String, Declaration.Attribute> declared) {
    for (Declaration.Attribute attribute : declared.values()) {
      String value = attribute.defaultValue();
      if (value != null && attributes.getIndex(attribute.name()) < 0) {
        String prefix = Markup.prefixDeclaredBy(attribute.name());
        if (prefix == null) {
          add("", attribute.name(), value, attribute.type(), false);
        } else {
          namespaces.putIfAbsent(prefix, value);
        }
      }
    }
  }

  /** Keeps the last attribute of each name, which may be a repetition or override a default. */
  void dropRepeatedAttributes() {
    Set<String> later = new HashSet<>();
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      if (!later.add(attributes.getQName(i))) {
        attributes.removeAttribute(i);
      }
    }
  }

  /** Looks the names up anew, for a reader that knew none or not all of the declarations. */
  void resolveIn(NamespaceScope scope) {
    uri = scope.uriOf(prefixOf(written));
    for (int i = 0; i < attributes.getLength(); i++) {
      String prefix = prefixOf(attributes.getQName(i));
      attributes.setURI(i, prefix.isEmpty() ? "" : scope.uriOf(prefix));
    }
  }

  /** Turns the declarations back into attributes, for a stream without namespaces. */
  void demoteDeclarations() {
    namespaces.forEach(
        (prefix, value) -> {
          String name = Markup.attributeDeclaring(prefix);
          attributes.addAttribute("", "", name, "CDATA", value);
        });
    namespaces.clear();
  }

  void sendStart(ContentHandler out) throws SAXException {
    for (Map.Entry<String, String> namespace : namespaces.entrySet()) {
      out.startPrefixMapping(namespace.getKey(), namespace.getValue());
    }
    out.startElement(uri, localOf(written), written, attributes);
  }

  void sendEnd(ContentHandler out) throws SAXException {
    out.endElement(uri, localOf(written), written);
    for (String prefix : namespaces.keySet()) {
      out.endPrefixMapping(prefix);
    }
  }

  private void add(String namespace, String name, String value, String type, boolean specified) {
    String declared = Markup.prefixDeclaredBy(name);
    if (declared != null) {
      namespaces.put(declared, value);
    } else {
      attributes.addAttribute(namespace, localOf(name), name, type, value);
      attributes.setSpecified(attributes.getLength() - 1, specified);
    }
  }

  /** A reader without namespaces has the prefix in the local name, and may also give it apart. */
  private static String written(QName name) {
    String local = name.getLocalPart();
    return name.getPrefix().isEmpty() || local.contains(":")
        ? local
        : name.getPrefix() + ':' + local;
  }

  private static String prefixOf(String name) {
    return name.substring(0, Math.max(name.indexOf(':'), 0));
  }

  private static String localOf(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
