package org.xmlgraft.xom;

import java.util.HashSet;
import java.util.Set;
import nu.xom.Attribute;
import nu.xom.Comment;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.IllegalDataException;
import nu.xom.Node;
import nu.xom.NodeFactory;
import nu.xom.ParentNode;
import nu.xom.ProcessingInstruction;
import nu.xom.Text;
import nu.xom.XMLException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;
import org.xmlgraft.event.TextKind;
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
      new NameCache<>(4096, name -> new Element(name.qualifiedName(), name.uri()));
  private static final NameCache<Attribute> ATTRIBUTES =
      new NameCache<>(
          4096, name -> new Attribute(name.qualifiedName(), name.uri(), "", Attribute.Type.CDATA));

  private final Set<String> redundantPrefixes = new HashSet<>();
  private final XomTexts texts = new XomTexts();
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
  protected @Nullable Object addDocType(ParentNode document, DocType docType) {
    nu.xom.DocType node = XomDocTypes.withIds(docType, context());
    XomDocTypes.setSubset(node, docType, context());
    return add(document, node);
  }

  @Override
  protected @Nullable Element newElement(Name name) {
    return new Element(ELEMENTS.get(name));
  }

  @Override
  protected final void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    if (!prefix.equals(element.getNamespacePrefix())) {
      element.addNamespaceDeclaration(prefix, uri);
      if (redundant && context().wants(Loss.Kind.REDUNDANT_DECLARATION)) {
        redundantPrefixes.add(prefix);
      }
    } else if (redundant) {
      loseDeclaration(prefix);
    }
  }

  @Override
  protected final @Nullable Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    if (!name.prefix().isEmpty() && redundantPrefixes.contains(name.prefix())) {
      loseDeclaration(name.prefix());
    }
    if (name.matches(Name.XML_ID)
        && !new Attribute(name.qualifiedName(), name.uri(), value).getValue().equals(value)) {
      throw new IllegalDataException("it would remove spaces from \"" + value + '"');
    }
    return addAttribute(element, name, value, XomTypes.toXom(type));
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
    redundantPrefixes.clear();
  }

  @Override
  protected final void attach(ParentNode parent, Element element) {
    if (parent instanceof Document document) {
      document.setRootElement(element);
      hasRoot = true;
    } else {
      parent.appendChild(element);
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
    throw context()
        .error(
            "XOM cannot hold the unexpanded entity &"
                + name
                + ";. Declare it in the internal subset, supply its DTD with"
                + " ReadOptions.withCatalog, or build another model, which keeps the reference.");
  }

  @Override
  protected final void setBaseUri(Element element, String uri) {
    trySetBaseUri(element, uri);
  }

  @Override
  protected final void release() {
    redundantPrefixes.clear();
    hasRoot = false;
  }

  /** Appends a node, but ahead of a document's placeholder root. */
  final Node add(ParentNode parent, Node child) {
    boolean inProlog = !hasRoot && parent instanceof Document;
    parent.insertChild(child, parent.getChildCount() - (inProlog ? 1 : 0));
    return child;
  }

  private void trySetBaseUri(ParentNode node, String uri) {
    try {
      node.setBaseURI(uri);
    } catch (XMLException e) {
      context()
          .lose(Loss.Kind.BASE_URI, "XOM takes only an absolute URI as a base, not " + uri + ".");
    }
  }

  private void loseDeclaration(String prefix) {
    if (context().wants(Loss.Kind.REDUNDANT_DECLARATION)) {
      String what = prefix.isEmpty() ? "the default namespace" : "the prefix " + prefix;
      context()
          .lose(
              Loss.Kind.REDUNDANT_DECLARATION,
              "XOM does not keep a repeated declaration of " + what + " on a tag that uses it.");
    }
  }
}
