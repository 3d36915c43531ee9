package org.xmlgraft.xom;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import nu.xom.Attribute;
import nu.xom.Comment;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.NodeFactory;
import nu.xom.ParentNode;
import nu.xom.ProcessingInstruction;
import nu.xom.Text;
import nu.xom.XMLException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/** Makes XOM nodes, copying a prototype for each name so that XOM checks the name only once. */
class XomBuilder<T> extends TreeBuilder<ParentNode, Element, T> {
  private static final ModelTraits TRAITS =
      new ModelTraits(
          "XOM",
          XMLException.class,
          Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE, Loss.Kind.DEFAULTED_ATTRIBUTE));
  private static final NameCache<Element> ELEMENTS =
      NameCache.lasting(4096, name -> new Element(name.qualifiedName(), name.uri()));
  private static final NameCache<Attribute> ATTRIBUTES =
      NameCache.lasting(
          4096, name -> new Attribute(name.qualifiedName(), name.uri(), "", Attribute.Type.CDATA));

  private final XomTexts texts = new XomTexts();
  private Map<String, Declaration.Entity> entities = Map.of();

  /** The system identifier of the first parameter entity that brought nothing, or null. */
  private @Nullable String unreadDeclarations;

  /** The base URI of each element from an external entity. Weak, as a factory may drop them. */
  private Map<ParentNode, String> entityBaseUris = Map.of();

  private boolean tagDeclaresPrefix;
  private boolean hasRoot;

  XomBuilder(Target<ParentNode, T> target) {
    super(TRAITS, target);
  }

  static <T> XomBuilder<T> of(Target<ParentNode, T> target, NodeFactory factory) {
    return factory.getClass() == NodeFactory.class
        ? new XomBuilder<>(target)
        : new XomFactoryBuilder<>(target, factory);
  }

  /** Makes a document around a root that {@link #attach} replaces. */
  Document newEmptyDocument() {
    return new Document(new Element("placeholder"));
  }

  @Override
  protected final ParentNode newDocument(DocumentInfo info) {
    Document document = newEmptyDocument();
    if (info.baseUri() != null) {
      trySetBaseUri(document, info.baseUri());
    }
    return document;
  }

  @Override
  protected final @Nullable Object addDocType(ParentNode document, DocType docType) {
    entities = docType.entities();
    unreadDeclarations = XomDocTypes.firstUnreadParameterEntity(docType);
    return addDocType(document, XomDocTypes.withIds(docType, context()), docType.internalSubset());
  }

  @Nullable Object addDocType(ParentNode document, nu.xom.DocType node, List<Declaration> subset) {
    XomDocTypes.setSubset(node, subset, context());
    return add(document, node);
  }

  @Override
  protected @Nullable Element newElement(Name name) {
    return new Element(ELEMENTS.get(name));
  }

  @Override
  protected final void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    if (redundant) {
      // Listed, it would make XOM refuse to bind the prefix otherwise on this element.
      noteRedundantDeclaration(element, prefix, uri);
    } else if (!prefix.equals(element.getNamespacePrefix())) {
      element.addNamespaceDeclaration(prefix, uri);
      tagDeclaresPrefix = true;
    }
  }

  @Override
  protected final @Nullable Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    String kept = name.matches(Name.XML_ID) ? normalizedId(value) : value;
    return addAttribute(element, name, kept, XomTypes.toXom(type));
  }

  @Nullable Object addAttribute(Element element, Name name, String value, Attribute.Type type) {
    Attribute attribute = new Attribute(ATTRIBUTES.get(name));
    attribute.setValue(value);
    if (!Attribute.Type.CDATA.equals(type) && !name.matches(Name.XML_ID)) {
      attribute.setType(type);
    }
    element.addAttribute(attribute);
    return attribute;
  }

  @Override
  protected final void finishStartTag(Element element) {
    // XOM implies the declaration of an attribute's prefix, and its builder does not list it.
    for (int i = 0; tagDeclaresPrefix && i < element.getAttributeCount(); i++) {
      String prefix = element.getAttribute(i).getNamespacePrefix();
      if (!prefix.isEmpty()) {
        element.removeNamespaceDeclaration(prefix);
      }
    }
    tagDeclaresPrefix = false;
  }

  @Override
  protected final void attach(ParentNode parent, Element element) {
    if (parent instanceof Document document) {
      document.setRootElement(element);
      hasRoot = true;
    } else {
      parent.appendChild(element);
    }
    // XOM sees where an entity starts only from an element that has the entity's URI itself.
    String inherited = entityBaseUris.isEmpty() ? null : entityBaseUris.get(parent);
    if (inherited != null && entityBaseUris.putIfAbsent(element, inherited) == null) {
      element.setBaseURI(inherited);
    }
  }

  @Override
  protected final void graft(ParentNode host, Element element) {
    host.appendChild(element);
  }

  @Override
  protected final FragmentSupport<ParentNode> fragmentSupport() {
    return new XomFragments();
  }

  @Override
  protected @Nullable Object addText(ParentNode parent, String text, TextKind kind) {
    Text node = kind == TextKind.CDATA ? XomCdata.section(text) : texts.of(text);
    parent.appendChild(node);
    return node;
  }

  @Override
  protected @Nullable Object addComment(ParentNode parent, String text) {
    return add(parent, new Comment(text));
  }

  @Override
  protected @Nullable Object addInstruction(ParentNode parent, String target, String data) {
    return add(parent, new ProcessingInstruction(target, data));
  }

  @Override
  protected final Object addEntityReference(ParentNode parent, String name) {
    Declaration.Entity entity = entities.get(name);
    String remedy;
    if (entity == null) {
      remedy = "Declare it in the internal subset, supply its DTD with ReadOptions.withCatalog";
    } else if (entity.systemId() != null || unreadDeclarations != null) {
      // What is declared after an unread parameter entity is not applied.
      remedy =
          "Let "
              + (entity.systemId() != null ? entity.systemId() : unreadDeclarations)
              + " be read, with ReadOptions.withExternalAccess or an entity resolver";
    } else {
      remedy = "Have it expanded, by reading without ReadOptions.withEntityReferences";
    }
    throw context()
        .error(
            XmlException.Kind.REFUSED_BY_MODEL,
            "XOM cannot hold the unexpanded entity &" + name + ";.",
            remedy + ", or build another model, which keeps the reference.");
  }

  @Override
  protected final void setBaseUri(Element element, String uri) {
    if (trySetBaseUri(element, uri) && !element.equals(topElement())) {
      if (entityBaseUris.isEmpty()) {
        entityBaseUris = new WeakHashMap<>();
      }
      entityBaseUris.put(element, uri);
    }
  }

  @Override
  protected final void release() {
    entities = Map.of();
    unreadDeclarations = null;
    entityBaseUris = Map.of();
    tagDeclaresPrefix = false;
    hasRoot = false;
  }

  /** Appends a node, but ahead of a document's placeholder root. */
  final Node add(ParentNode parent, Node child) {
    boolean inProlog = !hasRoot && parent instanceof Document;
    parent.insertChild(child, parent.getChildCount() - (inProlog ? 1 : 0));
    return child;
  }

  private boolean trySetBaseUri(ParentNode node, String uri) {
    try {
      node.setBaseURI(uri);
      return true;
    } catch (XMLException e) {
      context()
          .lose(Loss.Kind.BASE_URI, "XOM takes only an absolute URI as a base, not " + uri + ".");
      return false;
    }
  }

  /** XOM follows the xml:id specification, by which the value is normalized as that of an ID. */
  private String normalizedId(String value) {
    if (value.indexOf(' ') < 0) {
      return value;
    }
    String normalized = value.replaceAll(" +", " ").replaceAll("^ | $", "");
    if (!normalized.equals(value)) {
      context().lose(Loss.Kind.ATTRIBUTE_TYPE, "XOM removes the extra spaces in an xml:id.");
    }
    return normalized;
  }
}
