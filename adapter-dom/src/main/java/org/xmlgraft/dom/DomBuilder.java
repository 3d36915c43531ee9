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
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/** Makes DOM nodes, with the document's checks off while it does: they take quadratic time. */
final class DomBuilder<T> extends TreeBuilder<Node, Element, T> {
  private static final ModelTraits TRAITS = new ModelTraits("DOM", DOMException.class, Set.of());

  private final DOMImplementation implementation;
  private final DefaultAttributes defaults = new DefaultAttributes();
  private @Nullable Document owner;
  private boolean wasStrict;
  private boolean hasDefaults;
  private String lastAttribute = "";

  DomBuilder(Target<Node, T> target, DOMImplementation implementation) {
    super(TRAITS, target);
    this.implementation = Objects.requireNonNull(implementation, "implementation");
  }

  @Override
  protected Node newDocument(DocumentInfo info) {
    Document document = adopt(emptyDocument());
    document.setDocumentURI(info.baseUri());
    document.setXmlStandalone(info.standalone());
    return document;
  }

  @Override
  protected Object addDocType(Node document, DocType docType) {
    DocumentType node = docType.internalSubset().isEmpty() ? null : withSubset(docType);
    if (node == null) {
      node =
          implementation.createDocumentType(docType.name(), docType.publicId(), docType.systemId());
      document.appendChild(node);
    }
    return node;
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
      element.setIdAttributeNode(attribute, true);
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
    release();
  }

  @Override
  protected void release() {
    if (owner != null) {
      owner.setStrictErrorChecking(wasStrict);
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
    Document document = implementation.createDocument(null, null, null);
    if (context().version() != XmlVersion.XML_1_0) {
      document.setXmlVersion(context().version().number());
    }
    return document;
  }

  private Document adopt(Document document) {
    owner = document;
    wasStrict = document.getStrictErrorChecking();
    document.setStrictErrorChecking(false);
    return document;
  }

  /** Moves to a document that has the subset, and returns its DOCTYPE. Null if there is no way. */
  private @Nullable DocumentType withSubset(DocType docType) {
    if (!JdkDom.is(implementation)) {
      context()
          .lose(Loss.Kind.INTERNAL_SUBSET, "Only the JDK's DOM can be given an internal subset.");
      return null;
    }
    Document parsed;
    try {
      parsed = JdkDom.withDocType(docType, context().version());
    } catch (SAXException e) {
      context()
          .lose(Loss.Kind.INTERNAL_SUBSET, "DOM rejects the internal subset: " + e.getMessage());
      return null;
    }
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
