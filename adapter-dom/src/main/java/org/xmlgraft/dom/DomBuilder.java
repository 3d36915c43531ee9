package org.xmlgraft.dom;

import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/** Makes DOM nodes, with the document's checks off while it does: they take quadratic time. */
final class DomBuilder<T> extends TreeBuilder<Node, Element, T> {
  private static final ModelTraits TRAITS = new ModelTraits("DOM", DOMException.class, Set.of());

  private final DOMImplementation implementation;
  private final DefaultAttributes defaults = new DefaultAttributes();
  private final @Nullable Document given;
  private @Nullable Document owner;
  private boolean wasStrict;
  private boolean hasDefaults;
  private String lastAttribute = "";

  DomBuilder(Target<Node, T> target, DOMImplementation implementation) {
    this(target, implementation, null);
  }

  /** Creates a builder that fills the given document, if there is one, in place of a new one. */
  DomBuilder(Target<Node, T> target, DOMImplementation implementation, @Nullable Document given) {
    super(TRAITS, target);
    this.given = given;
    this.implementation = Objects.requireNonNull(implementation, "implementation");
  }

  @Override
  protected Node newDocument(DocumentInfo info) {
    Document document = adopt(emptyDocument());
    if (info.baseUri() != null && !AnyDom.attempt(() -> document.setDocumentURI(info.baseUri()))) {
      context().lose(Loss.Kind.BASE_URI, "This DOM does not keep the base URI.");
    }
    if (!AnyDom.attempt(() -> document.setXmlStandalone(info.standalone())) && info.standalone()) {
      context().lose(Loss.Kind.STANDALONE, "This DOM does not keep standalone=\"yes\".");
    }
    return document;
  }

  @Override
  protected Object addDocType(Node document, DocType docType) {
    return docType.internalSubset().isEmpty() ? withoutSubset(docType) : withSubset(docType);
  }

  @Override
  protected Element newElement(Name name) {
    Element element =
        name.isResolved()
            ? owner().createElementNS(uriOrNull(name), name.qualifiedName())
            : owner().createElement(name.qualifiedName());
    if (hasDefaults) {
      defaults.collect(element);
    }
    lastAttribute = "";
    return element;
  }

  @Override
  protected void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    String name = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    defaults.claim(name);
    set(element, owner().createAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name), uri);
  }

  @Override
  protected Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    Attr attribute = defaults.claim(name.qualifiedName());
    boolean keepsDefault = !specified && attribute != null && isJust(attribute, name, value);
    if (attribute == null || !keepsDefault) {
      attribute =
          name.isResolved()
              ? owner().createAttributeNS(uriOrNull(name), name.qualifiedName())
              : owner().createAttribute(name.qualifiedName());
      set(element, attribute, value);
    }
    if (type == AttributeType.ID || name.matches(Name.XML_ID)) {
      markAsId(element, attribute);
    }
    reportLosses(name, type, !specified && !keepsDefault);
    return attribute;
  }

  @Override
  protected void finishStartTag(Element element) {
    defaults.removeUnclaimed(element);
  }

  @Override
  protected void attach(Node parent, Element element) {
    parent.appendChild(element);
  }

  @Override
  protected void graft(Node host, Element element) {
    host.appendChild(element);
  }

  @Override
  protected FragmentSupport<Node> fragmentSupport() {
    return new DomFragments(this::owner);
  }

  @Override
  protected Object addText(Node parent, String text, TextKind kind) {
    return parent.appendChild(
        kind == TextKind.CDATA ? owner().createCDATASection(text) : owner().createTextNode(text));
  }

  @Override
  protected Object addComment(Node parent, String text) {
    return parent.appendChild(owner().createComment(text));
  }

  @Override
  protected Object addInstruction(Node parent, String target, String data) {
    return parent.appendChild(owner().createProcessingInstruction(target, data));
  }

  @Override
  protected Object addEntityReference(Node parent, String name) {
    return parent.appendChild(owner().createEntityReference(name));
  }

  @Override
  protected void setBaseUri(Element element, String uri) {
    if (target().host() == null
        && owner().getDocumentURI() == null
        && element.equals(topElement())) {
      owner().setDocumentURI(uri);
    }
  }

  @Override
  protected void finishRoot(Node root) {
    letGo();
  }

  @Override
  protected void release() {
    // Only a stream that did not finish still has its owner.
    while (given != null && owner != null && given.hasChildNodes()) {
      given.removeChild(given.getLastChild());
    }
    letGo();
  }

  private void letGo() {
    if (owner != null) {
      if (wasStrict) {
        owner.setStrictErrorChecking(true);
      }
      owner = null;
    }
    defaults.clear();
    hasDefaults = false;
  }

  private Document owner() {
    if (owner != null) {
      return owner;
    }
    Node host = target().host();
    return adopt(host == null ? emptyDocument() : DomWalker.documentOf(host));
  }

  private Document emptyDocument() {
    if (given != null && given.hasChildNodes()) {
      throw context()
          .error("The document to fill is not empty. Use DomBuilders.under to add to it.");
    }
    Document document = given != null ? given : AnyDom.emptyDocument(implementation);
    if (context().version() != XmlVersion.XML_1_0
        && !AnyDom.attempt(() -> document.setXmlVersion(context().version().number()))) {
      context().lose(Loss.Kind.XML_VERSION, "This DOM does not keep that the document is XML 1.1.");
    }
    return document;
  }

  private Document adopt(Document document) {
    owner = document;
    wasStrict =
        AnyDom.ask(document::getStrictErrorChecking)
            && AnyDom.attempt(() -> document.setStrictErrorChecking(false));
    return document;
  }

  /** Returns a DOCTYPE node with all of the subset that the implementation can be given. */
  private DocumentType withSubset(DocType docType) {
    Document parsed;
    try {
      parsed = JdkDom.withDocType(docType, context());
    } catch (SAXException e) {
      context()
          .lose(Loss.Kind.INTERNAL_SUBSET, "DOM rejects the internal subset: " + e.getMessage());
      return withoutSubset(docType);
    }
    if (given == null && JdkDom.is(implementation)) {
      return moveTo(parsed, docType);
    }
    Document own =
        given == null
            ? AnyDom.parse(implementation, JdkDom.stub(docType, context().version()))
            : null;
    if (own != null) {
      own.removeChild(own.getDocumentElement());
      return moveTo(own, docType);
    }
    context().lose(Loss.Kind.INTERNAL_SUBSET, "This DOM cannot be given an internal subset.");
    DocumentType node = withoutSubset(docType);
    AnyDom.copyDeclarations(parsed.getDoctype(), node);
    AnyDom.attempt(() -> DomSubsets.remember(node, docType));
    return node;
  }

  private DocumentType withoutSubset(DocType docType) {
    DocumentType node =
        implementation.createDocumentType(docType.name(), docType.publicId(), docType.systemId());
    try {
      return (DocumentType) owner().appendChild(node);
    } catch (DOMException e) {
      // Some take a DOCTYPE that has no owner only when they create the document.
      return (DocumentType) owner().appendChild(owner().importNode(node, false));
    }
  }

  /** Goes on in a document that was parsed to have the subset, and returns its DOCTYPE. */
  private DocumentType moveTo(Document parsed, DocType docType) {
    Document old = owner();
    DocumentType node = parsed.getDoctype();
    adopt(parsed);
    parsed.setDocumentURI(old.getDocumentURI());
    parsed.setXmlStandalone(old.getXmlStandalone());
    while (old.hasChildNodes()) {
      parsed.insertBefore(parsed.adoptNode(old.getFirstChild()), node);
    }
    DomSubsets.remember(node, docType);
    hasDefaults = true;
    replaceRoot(parsed);
    return node;
  }

  private void markAsId(Element element, Attr attribute) {
    if (!AnyDom.attempt(() -> element.setIdAttributeNode(attribute, true))) {
      context().lose(Loss.Kind.ATTRIBUTE_TYPE, "This DOM does not keep which attributes are IDs.");
    }
  }

  private void reportLosses(Name name, AttributeType type, boolean losesDefault) {
    StreamContext context = context();
    if (context.wants(Loss.Kind.ATTRIBUTE_ORDER)) {
      if (name.qualifiedName().compareTo(lastAttribute) < 0) {
        context.lose(Loss.Kind.ATTRIBUTE_ORDER, "DOM does not keep the order of attributes.");
      }
      lastAttribute = name.qualifiedName();
    }
    if (type != AttributeType.CDATA
        && type != AttributeType.ID
        && context.wants(Loss.Kind.ATTRIBUTE_TYPE)) {
      context.lose(
          Loss.Kind.ATTRIBUTE_TYPE,
          "DOM does not keep the type " + type + " of " + name.qualifiedName() + ".");
    }
    if (losesDefault && context.wants(Loss.Kind.DEFAULTED_ATTRIBUTE)) {
      context.lose(
          Loss.Kind.DEFAULTED_ATTRIBUTE,
          "DOM does not keep that " + name.qualifiedName() + " is a default.");
    }
  }

  private static boolean isJust(Attr attribute, Name name, String value) {
    return attribute.getValue().equals(value)
        && Objects.equals(attribute.getNamespaceURI(), uriOrNull(name));
  }

  /** Unlike {@code setAttributeNS}, this finds its place by binary search. */
  private static void set(Element element, Attr attribute, String value) {
    attribute.setValue(value);
    element.setAttributeNode(attribute);
  }

  private static @Nullable String uriOrNull(Name name) {
    return name.uri().isEmpty() ? null : name.uri();
  }
}
