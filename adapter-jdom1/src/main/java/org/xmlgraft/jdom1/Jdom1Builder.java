package org.xmlgraft.jdom1;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jdom.Attribute;
import org.jdom.Content;
import org.jdom.Document;
import org.jdom.Element;
import org.jdom.IllegalDataException;
import org.jdom.IllegalNameException;
import org.jdom.JDOMFactory;
import org.jdom.Namespace;
import org.jdom.Parent;
import org.jdom.UncheckedJDOMFactory;
import org.jdom.Verifier;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/** Makes JDOM 1 nodes. The stream is well-formed, so it checks only where JDOM 1 is stricter. */
final class Jdom1Builder<T> extends TreeBuilder<Parent, Element, T> {
  static final JDOMFactory UNCHECKED = new UncheckedJDOMFactory();

  private static final ModelTraits TRAITS =
      new ModelTraits(
          "JDOM 1",
          IllegalArgumentException.class,
          Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE, Loss.Kind.DEFAULTED_ATTRIBUTE));
  private static final NameCache<Namespace> NAMESPACES =
      NameCache.lasting(4096, Jdom1Builder::checkedNamespace);

  private final JDOMFactory factory;
  private Map<String, Declaration.Entity> entities = Map.of();

  Jdom1Builder(Target<Parent, T> target, JDOMFactory factory) {
    super(TRAITS, target);
    this.factory = factory;
  }

  @Override
  protected Parent newDocument(DocumentInfo info) {
    Document document = factory.document(null);
    document.setBaseURI(info.baseUri());
    return document;
  }

  @Override
  protected Object addDocType(Parent document, DocType docType) {
    org.jdom.DocType node = factory.docType(docType.name(), docType.publicId(), docType.systemId());
    if (!docType.internalSubset().isEmpty()) {
      node.setInternalSubset(docType.internalSubsetXml());
    }
    entities = docType.entities();
    return add(document, node);
  }

  @Override
  protected Element newElement(Name name) {
    return factory.element(name.localName(), NAMESPACES.get(name));
  }

  @Override
  protected void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    // JDOM 1 implies the element's own declaration. Listed, it would conflict with a new namespace.
    if (!prefix.equals(element.getNamespacePrefix())) {
      factory.addNamespaceDeclaration(element, namespaceOf(prefix, checked(uri)));
    } else if (redundant) {
      noteRedundantDeclaration(element, prefix, uri);
    }
  }

  @Override
  protected Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    Attribute attribute =
        factory.attribute(
            name.localName(), checked(value), Jdom1Types.toJdom1(type), NAMESPACES.get(name));
    factory.setAttribute(element, attribute);
    return attribute;
  }

  @Override
  protected void attach(Parent parent, Element element) {
    factory.addContent(parent, element);
  }

  @Override
  protected void graft(Parent host, Element element) {
    if (host instanceof Document document) {
      document.addContent(element);
    } else {
      ((Element) host).addContent(element);
    }
  }

  @Override
  protected FragmentSupport<Parent> fragmentSupport() {
    return new Jdom1Fragments();
  }

  @Override
  protected Object addText(Parent parent, String text, TextKind kind) {
    return add(
        parent,
        kind == TextKind.CDATA ? factory.cdata(checked(text)) : factory.text(checked(text)));
  }

  @Override
  protected Object addComment(Parent parent, String text) {
    return add(parent, factory.comment(checked(text)));
  }

  @Override
  protected Object addInstruction(Parent parent, String target, String data) {
    checkName(target, Verifier.checkProcessingInstructionTarget(target));
    return add(parent, factory.processingInstruction(target, data));
  }

  @Override
  protected Object addEntityReference(Parent parent, String name) {
    Declaration.Entity entity = entities.get(name);
    return add(
        parent,
        entity == null
            ? factory.entityRef(name)
            : factory.entityRef(name, entity.publicId(), entity.systemId()));
  }

  @Override
  protected void release() {
    entities = Map.of();
  }

  private Content add(Parent parent, Content child) {
    factory.addContent(parent, child);
    return child;
  }

  /** Refuses the control characters that XML 1.1 adds, which JDOM 1 could not write. */
  private String checked(String text) {
    if (context().version() == XmlVersion.XML_1_1) {
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c < ' ' && !Verifier.isXMLCharacter(c)) {
          throw new IllegalDataException(
              String.format(Locale.ROOT, "U+%04X needs XML 1.1", (int) c));
        }
      }
    }
    return text;
  }

  private static Namespace checkedNamespace(Name name) {
    checkName(name.localName(), Verifier.checkElementName(name.localName()));
    return namespaceOf(name.prefix(), name.uri());
  }

  private static Namespace namespaceOf(String prefix, String uri) {
    Namespace namespace = Namespace.getNamespace(prefix, uri);
    if (!namespace.getURI().equals(uri)) {
      throw new IllegalNameException("it takes a URI of only spaces for no namespace");
    }
    return namespace;
  }

  private static void checkName(String name, @Nullable String problem) {
    if (problem != null) {
      throw new IllegalNameException(name + ": " + problem);
    }
  }
}
