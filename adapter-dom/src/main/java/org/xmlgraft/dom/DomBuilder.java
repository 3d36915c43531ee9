package org.xmlgraft.dom;

import java.util.List;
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
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/**
 * Makes DOM nodes. It turns the document's strict error checking off until the tree is complete,
 * because that visits every ancestor on each append.
 */
final class DomBuilder<T> extends TreeBuilder<Node, Element, T> {
  private static final ModelTraits TRAITS = new ModelTraits("DOM", DOMException.class, Set.of());

  private final DOMImplementation implementation;
  private final DefaultAttributes defaults = new DefaultAttributes();
  private final DomIds ids = new DomIds();
  private final @Nullable Document given;
  private boolean imitatesJdk;
  private DocumentInfo info = DocumentInfo.UNKNOWN;
  private @Nullable Document owner;

  /**
   * Whether the DOM fails on a null namespace. dom4j's does: it wants the empty string, and knows a
   * declaration only as an attribute in no namespace.
   */
  private boolean isLikeDom4j;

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

  /**
   * Returns a builder that does as the JDK's: it takes no xml:id for an ID, records every encoding,
   * and gives the DOM the external subset too.
   */
  static DomBuilder<Document> imitatingJdk() {
    DomBuilder<Document> builder =
        new DomBuilder<>(Target.document(Document.class), JdkDom.IMPLEMENTATION);
    builder.imitatesJdk = true;
    return builder;
  }

  @Override
  protected Node newDocument(DocumentInfo info) {
    this.info = info;
    Document document =
        adopt(recordsEncoding() ? JdkDom.withEncoding(info, context()) : emptyDocument());
    if (info.baseUri() != null
        && !OptionalDomFeatures.attempt(() -> document.setDocumentURI(info.baseUri()))) {
      context().lose(Loss.Kind.BASE_URI, "This DOM does not keep the base URI.");
    }
    if (!OptionalDomFeatures.attempt(() -> document.setXmlStandalone(info.standalone()))
        && info.standalone()) {
      context().lose(Loss.Kind.STANDALONE, "This DOM does not keep standalone=\"yes\".");
    }
    return document;
  }

  @Override
  protected @Nullable Object addDocType(Node document, DocType docType) {
    // Parsing a large DTD again takes long, so it is done only to imitate the JDK.
    List<Declaration> external = imitatesJdk ? docType.externalSubset() : List.of();
    boolean parsesForName =
        given == null && JdkDom.is(implementation) && !JdkDom.createsDocTypeNamed(docType.name());
    return docType.internalSubset().isEmpty() && external.isEmpty() && !parsesForName
        ? withoutSubset(docType)
        : withSubset(docType, external);
  }

  @Override
  protected Element newElement(Name name) {
    Element element =
        name.isResolved()
            ? owner().createElementNS(uriOf(name), name.qualifiedName())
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
    Attr declaration =
        isLikeDom4j
            ? owner().createAttribute(name)
            : owner().createAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name);
    set(element, declaration, uri);
  }

  @Override
  protected Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    Attr attribute = defaults.claim(name.qualifiedName());
    boolean keepsDefault = !specified && attribute != null && isJust(attribute, name, value);
    if (attribute == null || !keepsDefault) {
      attribute =
          name.isResolved()
              ? owner().createAttributeNS(uriOf(name), name.qualifiedName())
              : owner().createAttribute(name.qualifiedName());
      set(element, attribute, value);
    }
    if (type == AttributeType.ID || (!imitatesJdk && name.matches(Name.XML_ID))) {
      ids.register(attribute, target().host() != null, context());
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
    Document document = owner();
    Node reference = OptionalDomFeatures.ask(() -> document.createEntityReference(name));
    if (reference == null) {
      throw new DOMException(DOMException.NOT_SUPPORTED_ERR, "this DOM has no such node");
    }
    return parent.appendChild(reference);
  }

  @Override
  protected void setBaseUri(Element element, String uri) {
    Document document = owner();
    if (target().host() == null
        && element.equals(topElement())
        && OptionalDomFeatures.ask(document::getDocumentURI) == null) {
      OptionalDomFeatures.attempt(() -> document.setDocumentURI(uri));
    }
  }

  @Override
  protected void finishRoot(Node root) {
    letGo();
  }

  @Override
  protected void release() {
    ids.clear();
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

  /** Recording takes a parse, so the usual UTF-8 is left out: a serializer writes that anyway. */
  private boolean recordsEncoding() {
    String declared = info.declaredEncoding();
    return given == null
        && (imitatesJdk || (declared != null && !declared.equalsIgnoreCase("UTF-8")))
        && JdkDom.is(implementation);
  }

  private Document emptyDocument() {
    if (given != null && given.hasChildNodes()) {
      throw context()
          .error(
              XmlException.Kind.USAGE,
              "The document to fill is not empty.",
              "Use DomBuilders.under to add to it.");
    }
    Document document = given != null ? given : OptionalDomFeatures.emptyDocument(implementation);
    if (context().version() != XmlVersion.XML_1_0
        && !OptionalDomFeatures.attempt(
            () -> document.setXmlVersion(context().version().number()))) {
      context().lose(Loss.Kind.XML_VERSION, "This DOM does not keep that the document is XML 1.1.");
    }
    return document;
  }

  private Document adopt(Document document) {
    owner = document;
    isLikeDom4j =
        !JdkDom.is(implementation)
            && !OptionalDomFeatures.attempt(() -> document.createElementNS(null, "probe"));
    wasStrict =
        OptionalDomFeatures.holds(document::getStrictErrorChecking)
            && OptionalDomFeatures.attempt(() -> document.setStrictErrorChecking(false));
    return document;
  }

  /** Returns a DOCTYPE node with all of the subset that the implementation can be given. */
  private @Nullable DocumentType withSubset(DocType docType, List<Declaration> external) {
    Document parsed;
    try {
      parsed = JdkDom.withDocType(docType, external, info, context());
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
            ? OptionalDomFeatures.parse(implementation, JdkDom.stub(docType, info, context()))
            : null;
    if (own != null) {
      own.removeChild(own.getDocumentElement());
      return moveTo(own, docType);
    }
    context().lose(Loss.Kind.INTERNAL_SUBSET, "This DOM cannot be given an internal subset.");
    DocumentType node = withoutSubset(docType);
    if (node != null) {
      OptionalDomFeatures.copyDeclarations(parsed.getDoctype(), node);
      OptionalDomFeatures.attempt(() -> DomSubsets.remember(node, docType));
    }
    return node;
  }

  private @Nullable DocumentType withoutSubset(DocType docType) {
    DocumentType node = OptionalDomFeatures.appendDocType(implementation, owner(), docType);
    if (node == null) {
      context().lose(Loss.Kind.DOCTYPE_IDS, "This DOM cannot be given a DOCTYPE.");
    }
    return node;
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

  private boolean isJust(Attr attribute, Name name, String value) {
    return attribute.getValue().equals(value)
        && Objects.equals(attribute.getNamespaceURI(), uriOf(name));
  }

  /** Unlike {@code setAttributeNS}, this finds its place by binary search. */
  private static void set(Element element, Attr attribute, String value) {
    attribute.setValue(value);
    element.setAttributeNode(attribute);
  }

  private @Nullable String uriOf(Name name) {
    return name.uri().isEmpty() && !isLikeDom4j ? null : name.uri();
  }
}
