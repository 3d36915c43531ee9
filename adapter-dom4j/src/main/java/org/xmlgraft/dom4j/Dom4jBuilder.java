package org.xmlgraft.dom4j;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Set;
import org.dom4j.Attribute;
import org.dom4j.Branch;
import org.dom4j.CDATA;
import org.dom4j.Comment;
import org.dom4j.Document;
import org.dom4j.DocumentFactory;
import org.dom4j.DocumentType;
import org.dom4j.Element;
import org.dom4j.Entity;
import org.dom4j.ProcessingInstruction;
import org.dom4j.QName;
import org.dom4j.Text;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/**
 * Makes dom4j nodes by the calls that dom4j's own reader makes, which custom factories depend on.
 * An element is made by its parent's factory, and is in the tree before it gets its attributes.
 */
class Dom4jBuilder<T> extends TreeBuilder<Branch, Element, T> {
  private static final ModelTraits TRAITS =
      new ModelTraits(
          "dom4j",
          IllegalArgumentException.class,
          Set.of(
              Loss.Kind.XML_VERSION,
              Loss.Kind.STANDALONE,
              Loss.Kind.DOCTYPE_POSITION,
              Loss.Kind.ATTRIBUTE_TYPE,
              Loss.Kind.DEFAULTED_ATTRIBUTE));

  private final DocumentFactory factory;
  private final Dom4jNames names;
  private final boolean isStockFactory;
  private @Nullable Document document;
  private boolean isAttached;

  Dom4jBuilder(Target<Branch, T> target, DocumentFactory factory) {
    super(TRAITS, target);
    this.factory = factory;
    this.names = Dom4jNames.of(factory);
    this.isStockFactory = factory.getClass() == DocumentFactory.class;
  }

  @Override
  protected Branch newDocument(DocumentInfo info) {
    Document created = factory.createDocument(encodingOf(info));
    if (info.baseUri() != null) {
      created.setName(info.baseUri());
    }
    document = created;
    return created;
  }

  @Override
  protected Object addDocType(Branch parent, DocType docType) {
    DocumentType node =
        factory.createDocType(docType.name(), docType.publicId(), docType.systemId());
    if (!docType.internalSubset().isEmpty()) {
      node.setInternalDeclarations(Dom4jDeclarations.toDom4j(docType.internalSubset()));
    }
    ((Document) parent).setDocType(node);
    return node;
  }

  @Override
  protected Element newElement(Name name) {
    Element open = currentElement();
    Branch parent = open != null ? open : document;
    isAttached = parent != null;
    QName qualifiedName = names.qualifiedName(name);
    return parent != null
        ? parent.addElement(qualifiedName)
        : topFactory().createElement(qualifiedName);
  }

  /** If the host's name is from our factory, that may have given it a factory for its children. */
  @SuppressWarnings("ReferenceEquality")
  private DocumentFactory topFactory() {
    if (!isStockFactory && target().host() instanceof Element host) {
      QName name = host.getQName();
      if (name == factory.createQName(name.getName(), name.getNamespace())) {
        return Objects.requireNonNullElse(name.getDocumentFactory(), factory);
      }
    }
    return factory;
  }

  @Override
  protected void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    element.add(names.namespace(prefix, uri));
  }

  @Override
  protected @Nullable Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    if (!name.isResolved() && name.localName().equals("xmlns")) {
      throw context()
          .error(
              XmlException.Kind.REFUSED_BY_MODEL,
              "dom4j cannot hold xmlns as an ordinary attribute: its writer would leave it out.",
              "Read the document with namespaces, and not with ReadOptions.withoutNamespaces.");
    }
    QName qualifiedName = names.qualifiedName(name);
    if (!isStockFactory) {
      // Slower, as it searches, but elements such as dom4j's beans have their attributes ready.
      element.addAttribute(qualifiedName, value);
      // By position, because an IndexedElement does not find by name what was added this way.
      for (int i = element.attributeCount() - 1; i >= 0; i--) {
        Attribute added = element.attribute(i);
        if (added != null && qualifiedName.equals(added.getQName())) {
          return added;
        }
      }
      throw new IllegalArgumentException("the factory's element has no place for it");
    }
    Attribute attribute = factory.createAttribute(element, qualifiedName, value);
    element.add(attribute);
    return attribute;
  }

  @Override
  protected void attach(Branch parent, Element element) {
    if (!isAttached) {
      parent.add(element);
    }
  }

  @Override
  protected void graft(Branch host, Element element) {
    host.add(element);
  }

  @Override
  protected FragmentSupport<Branch> fragmentSupport() {
    return new Dom4jFragments();
  }

  @Override
  protected @Nullable Object addText(Branch parent, String text, TextKind kind) {
    if (kind == TextKind.CDATA) {
      CDATA section = factory.createCDATA(text);
      ((Element) parent).add(section);
      return section;
    }
    if (!isStockFactory && currentElement() != null) {
      // This is where an element with a datatype checks its text.
      ((Element) parent).addText(text);
      return parent.nodeCount() == 0 ? null : parent.node(parent.nodeCount() - 1);
    }
    Text node = factory.createText(text);
    ((Element) parent).add(node);
    return node;
  }

  @Override
  protected Object addComment(Branch parent, String text) {
    Comment comment = factory.createComment(text);
    parent.add(comment);
    return comment;
  }

  @Override
  protected Object addInstruction(Branch parent, String target, String data) {
    ProcessingInstruction instruction = factory.createProcessingInstruction(target, data);
    parent.add(instruction);
    return instruction;
  }

  @Override
  protected Object addEntityReference(Branch parent, String name) {
    Entity reference = factory.createEntity(name, "");
    ((Element) parent).add(reference);
    return reference;
  }

  @Override
  protected void release() {
    document = null;
  }

  /** Returns the declared spelling, unless the bytes turned out to be in another encoding. */
  private static @Nullable String encodingOf(DocumentInfo info) {
    String declared = info.declaredEncoding();
    String actual = info.encoding();
    if (declared == null || actual == null || declared.equals(actual)) {
      return actual;
    }
    boolean isAlias =
        Charset.isSupported(declared)
            && Charset.isSupported(actual)
            && Charset.forName(declared).equals(Charset.forName(actual));
    return isAlias ? declared : actual;
  }
}
