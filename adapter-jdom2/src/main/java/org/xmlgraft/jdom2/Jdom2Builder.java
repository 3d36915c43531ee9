package org.xmlgraft.jdom2;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdom2.Attribute;
import org.jdom2.Content;
import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.IllegalDataException;
import org.jdom2.IllegalNameException;
import org.jdom2.JDOMFactory;
import org.jdom2.Namespace;
import org.jdom2.Parent;
import org.jdom2.UncheckedJDOMFactory;
import org.jdom2.Verifier;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/**
 * Makes JDOM2 nodes. The events are already well-formed, so by default it uses JDOM2's unchecked
 * factory, and itself checks only the rules in which JDOM2 is stricter than XML.
 */
class Jdom2Builder<T> extends TreeBuilder<Parent, Element, T> {
  static final JDOMFactory UNCHECKED = new UncheckedJDOMFactory();

  private static final ModelTraits TRAITS =
      new ModelTraits(
          "JDOM2",
          IllegalArgumentException.class,
          Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE));
  private static final NameCache<Namespace> NAMESPACES =
      NameCache.lasting(4096, Jdom2Builder::checkedNamespace);

  private final JDOMFactory factory;
  private final boolean wantsLines;
  private Map<String, Declaration.Entity> entities = Map.of();
  private int line = -1;
  private int column = -1;

  Jdom2Builder(Target<Parent, T> target, JDOMFactory factory) {
    super(TRAITS, target);
    this.factory = factory;
    this.wantsLines = factory.getClass() != UncheckedJDOMFactory.class;
  }

  /** Returns the internal subset laid out as JDOM2's own builder does it. */
  static String subsetText(DocType docType) {
    return docType.internalSubset().stream()
        .map(declaration -> "  " + declaration.toXml() + '\n')
        .collect(Collectors.joining());
  }

  @Override
  protected Parent newDocument(DocumentInfo info) {
    Document document = factory.document(null);
    document.setBaseURI(info.baseUri());
    return document;
  }

  @Override
  protected Object addDocType(Parent document, DocType docType) {
    locate();
    if (wantsLines && docType.subsetStart().line() > 0) {
      // JDOM2's own builder makes the node before the subset is read.
      line = docType.subsetStart().line();
      column = docType.subsetStart().column();
    }
    org.jdom2.DocType node =
        factory.docType(line, column, docType.name(), docType.publicId(), docType.systemId());
    node.setInternalSubset(subsetText(docType));
    entities = docType.entities();
    return add(document, node);
  }

  @Override
  protected Element newElement(Name name) {
    locate();
    return factory.element(line, column, name.localName(), NAMESPACES.get(name));
  }

  @Override
  protected void addNamespace(Element element, String prefix, String uri, boolean redundant) {
    // JDOM2 implies the element's own declaration. If it were listed, setNamespace would throw.
    if (!prefix.equals(element.getNamespacePrefix())) {
      factory.addNamespaceDeclaration(element, Namespace.getNamespace(prefix, checked(uri)));
    } else if (redundant) {
      noteRedundantDeclaration(element, prefix, uri);
    }
  }

  @Override
  protected Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    Attribute attribute =
        factory.attribute(
            name.localName(), checked(value), Jdom2Types.toJdom2(type), NAMESPACES.get(name));
    attribute.setSpecified(specified);
    factory.setAttribute(element, attribute);
    return attribute;
  }

  @Override
  protected void attach(Parent parent, Element element) {
    if (parent instanceof Document document) {
      factory.setRoot(document, element);
    } else {
      factory.addContent(parent, element);
    }
  }

  @Override
  protected void graft(Parent host, Element element) {
    host.addContent(element);
  }

  @Override
  protected FragmentSupport<Parent> fragmentSupport() {
    return new Jdom2Fragments();
  }

  @Override
  protected Object addText(Parent parent, String text, TextKind kind) {
    locate();
    return add(
        parent,
        kind == TextKind.CDATA
            ? factory.cdata(line, column, checked(text))
            : factory.text(line, column, checked(text)));
  }

  @Override
  protected Object addComment(Parent parent, String text) {
    locate();
    return add(parent, factory.comment(line, column, checked(text)));
  }

  @Override
  protected Object addInstruction(Parent parent, String target, String data) {
    locate();
    checkName(target, Verifier.checkProcessingInstructionTarget(target));
    return add(parent, factory.processingInstruction(line, column, target, data));
  }

  @Override
  protected Object addEntityReference(Parent parent, String name) {
    locate();
    Declaration.Entity entity = entities.get(name);
    return add(
        parent,
        entity == null
            ? factory.entityRef(line, column, name)
            : factory.entityRef(line, column, name, entity.publicId(), entity.systemId()));
  }

  @Override
  protected void release() {
    entities = Map.of();
  }

  private Content add(Parent parent, Content child) {
    factory.addContent(parent, child);
    return child;
  }

  /** A factory such as {@code LocatedJDOMFactory} stores the place in the node. */
  private void locate() {
    if (wantsLines) {
      Location location = context().location();
      line = location.line();
      column = location.column();
    }
  }

  /** Refuses the control characters that XML 1.1 adds, which JDOM2 could not write. */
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
    return Namespace.getNamespace(name.prefix(), name.uri());
  }

  private static void checkName(String name, @Nullable String problem) {
    if (problem != null) {
      throw new IllegalNameException(name + ": " + problem);
    }
  }
}
