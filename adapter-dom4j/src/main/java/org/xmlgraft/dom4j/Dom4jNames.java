package org.xmlgraft.dom4j;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dom4j.DocumentFactory;
import org.dom4j.Namespace;
import org.dom4j.QName;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;

/**
 * Gets dom4j's name objects from a factory, as dom4j's own reader does. Code relies on that: some
 * of dom4j's methods compare names by identity, and a factory may attach a datatype to a name.
 *
 * <p>The stock factory and {@link Namespace#get} never forget a name. So that endless new names
 * cannot fill the heap, they are asked for only so many. Later names are equal to dom4j's own, but
 * not identical.
 */
final class Dom4jNames {
  private static final int MOST_SHARED = 20_000;
  private static final int LONGEST_SHARED = 500;
  private static final Set<Name> SHARED_NAMES = ConcurrentHashMap.newKeySet();
  private static final Set<Name> SHARED_NAMESPACES = ConcurrentHashMap.newKeySet();
  private static final NameCache<Namespace> STOCK_NAMESPACES =
      new NameCache<>(256, Dom4jNames::stockNamespace);
  private static final DocumentFactory USUAL_FACTORY = DocumentFactory.getInstance();

  /** One for each thread, because the factory has a set of names for each thread. */
  private static final ThreadLocal<Dom4jNames> OF_USUAL_FACTORY =
      ThreadLocal.withInitial(() -> new Dom4jNames(USUAL_FACTORY));

  private final DocumentFactory factory;
  private final boolean isStock;
  private final NameCache<QName> qualifiedNames;

  @SuppressWarnings("ReferenceEquality")
  private Dom4jNames(DocumentFactory factory) {
    this.factory = factory;
    this.isStock = factory.getClass() == DocumentFactory.class;
    this.qualifiedNames =
        factory == USUAL_FACTORY
            ? NameCache.lasting(1024, this::create)
            : new NameCache<>(256, this::create);
  }

  @SuppressWarnings("ReferenceEquality")
  static Dom4jNames of(DocumentFactory factory) {
    return factory == USUAL_FACTORY ? OF_USUAL_FACTORY.get() : new Dom4jNames(factory);
  }

  QName qualifiedName(Name name) {
    return qualifiedNames.get(name);
  }

  Namespace namespace(String prefix, String uri) {
    return isStock
        ? STOCK_NAMESPACES.get(Name.of(uri, "xmlns", prefix))
        : factory.createNamespace(prefix, uri);
  }

  private static Namespace stockNamespace(Name key) {
    // dom4j recognises these two by identity everywhere.
    String uri = key.uri();
    boolean isBuiltIn = uri.isEmpty() ? key.prefix().isEmpty() : uri.equals(Name.XML_ID.uri());
    return isBuiltIn || admit(SHARED_NAMESPACES, key)
        ? Namespace.get(key.prefix(), uri)
        : new Namespace(key.prefix(), uri);
  }

  private QName create(Name name) {
    // With any other object for no namespace, dom4j would write xmlns="" before an attribute.
    boolean isPlain = name.uri().isEmpty() && name.prefix().isEmpty();
    Namespace namespace = isPlain ? Namespace.NO_NAMESPACE : namespace(name.prefix(), name.uri());
    if (!isStock || admit(SHARED_NAMES, name)) {
      return factory.createQName(name.localName(), namespace);
    }
    QName created = new QName(name.localName(), namespace, name.qualifiedName());
    created.setDocumentFactory(factory);
    return created;
  }

  private static boolean admit(Set<Name> shared, Name name) {
    if (shared.contains(name)) {
      return true;
    }
    boolean isShort = name.qualifiedName().length() + name.uri().length() <= LONGEST_SHARED;
    boolean admits = isShort && shared.size() < MOST_SHARED;
    if (admits) {
      shared.add(name);
    }
    return admits;
  }
}
