package org.xmlgraft.dom4j;

import javax.xml.XMLConstants;
import org.dom4j.DocumentFactory;
import org.dom4j.Namespace;
import org.dom4j.QName;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;

/** Makes dom4j's name objects for one factory. */
final class Dom4jNames {
  /** Making one costs a match of a regular expression. Any local name will do for the key. */
  private static final NameCache<Namespace> NAMESPACES =
      new NameCache<>(512, name -> new Namespace(name.prefix(), name.uri()));

  private static final Dom4jNames SHARED = new Dom4jNames(DocumentFactory.getInstance(), 4096);

  private final DocumentFactory factory;
  private final NameCache<QName> qualifiedNames;

  /**
   * The stock factory's caches never shrink, so it is spared. Others may attach meaning to names.
   */
  private final boolean asksFactory;

  private Dom4jNames(DocumentFactory factory, int capacity) {
    this.factory = factory;
    this.qualifiedNames = new NameCache<>(capacity, this::create);
    this.asksFactory = factory.getClass() != DocumentFactory.class;
  }

  @SuppressWarnings("ReferenceEquality")
  static Dom4jNames of(DocumentFactory factory) {
    return factory == SHARED.factory && !SHARED.asksFactory ? SHARED : new Dom4jNames(factory, 256);
  }

  QName qualifiedName(Name name) {
    return qualifiedNames.get(name);
  }

  Namespace namespace(String prefix, String uri) {
    if (asksFactory) {
      return factory.createNamespace(prefix, uri);
    }
    // dom4j recognises these two by identity.
    if (prefix.isEmpty() && uri.isEmpty()) {
      return Namespace.NO_NAMESPACE;
    }
    return uri.equals(XMLConstants.XML_NS_URI)
        ? Namespace.XML_NAMESPACE
        : NAMESPACES.get(Name.of(uri, "xmlns", prefix));
  }

  private QName create(Name name) {
    Namespace namespace = namespace(name.prefix(), name.uri());
    if (asksFactory) {
      return factory.createQName(name.localName(), namespace);
    }
    QName created = new QName(name.localName(), namespace, name.qualifiedName());
    created.setDocumentFactory(factory);
    return created;
  }
}
