package org.xmlgraft.axiom;

import java.util.Set;
import org.apache.axiom.om.OMAttribute;
import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMException;
import org.apache.axiom.om.OMFactory;
import org.apache.axiom.om.OMNamespace;
import org.apache.axiom.om.OMNode;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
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

/**
 * Makes Axiom nodes. Each is created without a namespace and given one afterwards. If it were
 * created with one, Axiom would search its ancestors recursively and add declarations of its own.
 */
final class AxiomBuilder<T> extends TreeBuilder<OMContainer, OMElement, T> {
  private static final ModelTraits TRAITS =
      new ModelTraits("Axiom", OMException.class, Set.of(Loss.Kind.DEFAULTED_ATTRIBUTE));

  /**
   * Axiom visits every ancestor on each append. Elements at multiples of this depth are attached
   * only when they end, which keeps that line short.
   */
  private static final int LONGEST_LINE = 64;

  private final OMFactory factory;
  private final NameCache<OMNamespace> namespaces;
  private int depth;

  AxiomBuilder(Target<OMContainer, T> target, OMFactory factory) {
    super(TRAITS, target);
    this.factory = factory;
    this.namespaces =
        new NameCache<>(64, name -> factory.createOMNamespace(name.uri(), name.prefix()));
  }

  @Override
  protected OMContainer newDocument(DocumentInfo info) {
    OMDocument document = factory.createOMDocument();
    document.setXMLVersion(context().version().number());
    document.setXMLEncoding(info.encoding());
    document.setCharsetEncoding(info.encoding());
    if (info.standalone()) {
      document.setStandalone("yes");
    }
    noteBaseUri(document, info.baseUri());
    return document;
  }

  @Override
  protected Object addDocType(OMContainer document, DocType docType) {
    String subset = docType.internalSubset().isEmpty() ? null : docType.internalSubsetXml();
    return factory.createOMDocType(
        document, docType.name(), docType.publicId(), docType.systemId(), subset);
  }

  @Override
  protected OMElement newElement(Name name) {
    refuseUnresolved(name);
    depth++;
    OMElement element = factory.createOMElement(name.localName(), null);
    if (!name.uri().isEmpty()) {
      element.setNamespace(namespaces.get(name), false);
    }
    return element;
  }

  @Override
  protected void addNamespace(OMElement element, String prefix, String uri, boolean redundant) {
    if (uri.isEmpty() && !prefix.isEmpty()) {
      element.undeclarePrefix(prefix);
    } else {
      element.declareNamespace(factory.createOMNamespace(uri, prefix));
    }
  }

  @Override
  protected Object addAttribute(
      OMElement element, Name name, String value, AttributeType type, boolean specified) {
    refuseUnresolved(name);
    // Until it has its namespace, only the qualified name tells p:a from a.
    OMAttribute attribute =
        element.addAttribute(factory.createOMAttribute(name.qualifiedName(), null, value));
    if (!name.uri().isEmpty()) {
      attribute.setLocalName(name.localName());
      attribute.setNamespace(namespaces.get(name), false);
    }
    attribute.setAttributeType(type.name());
    return attribute;
  }

  @Override
  protected void attach(OMContainer parent, OMElement element) {
    if (depth % LONGEST_LINE != 0) {
      parent.addChild(element);
    }
  }

  @Override
  protected void finishElement(@Nullable OMContainer parent, OMElement element) {
    if (depth-- % LONGEST_LINE == 0 && parent != null) {
      parent.addChild(element);
    }
  }

  @Override
  protected void graft(OMContainer host, OMElement element) {
    host.addChild(element);
  }

  @Override
  protected FragmentSupport<OMContainer> fragmentSupport() {
    return new AxiomFragments(factory);
  }

  @Override
  protected Object addText(OMContainer parent, String text, TextKind kind) {
    int type =
        switch (kind) {
          case PLAIN -> OMNode.TEXT_NODE;
          case CDATA -> OMNode.CDATA_SECTION_NODE;
          case IGNORABLE -> OMNode.SPACE_NODE;
        };
    return factory.createOMText(parent, text, type);
  }

  @Override
  protected Object addComment(OMContainer parent, String text) {
    return factory.createOMComment(parent, text);
  }

  @Override
  protected Object addInstruction(OMContainer parent, String target, String data) {
    return factory.createOMProcessingInstruction(parent, target, data);
  }

  @Override
  protected Object addEntityReference(OMContainer parent, String name) {
    return factory.createOMEntityReference(parent, name);
  }

  @Override
  protected void release() {
    depth = 0;
  }

  /** Axiom would take such a name as it is, and its tree would then mean something else. */
  private void refuseUnresolved(Name name) {
    if (!name.isResolved()
        && (name.qualifiedName().contains(":") || name.qualifiedName().equals("xmlns"))) {
      throw context()
          .error(
              XmlException.Kind.REFUSED_BY_MODEL,
              "Axiom cannot hold the name " + name.qualifiedName() + " without namespaces.",
              "Leave out ReadOptions.withoutNamespaces().");
    }
  }
}
