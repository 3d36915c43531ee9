package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jaxen.DefaultNavigator;
import org.jaxen.XPath;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.xpath.nodes.Axis;
import org.xmlgraft.xpath.nodes.PathNode;
import org.xmlgraft.xpath.nodes.PathNode.Kind;

/** Answers what Jaxen's operators and functions ask about a node. */
final class PathNavigator extends DefaultNavigator {
  static final PathNavigator INSTANCE = new PathNavigator();

  private static final long serialVersionUID = 1;

  private PathNavigator() {}

  @Override
  public boolean isDocument(Object object) {
    return is(object, Kind.DOCUMENT);
  }

  @Override
  public boolean isElement(Object object) {
    return is(object, Kind.ELEMENT);
  }

  @Override
  public boolean isAttribute(Object object) {
    return is(object, Kind.ATTRIBUTE);
  }

  @Override
  public boolean isNamespace(Object object) {
    return is(object, Kind.NAMESPACE);
  }

  @Override
  public boolean isText(Object object) {
    return is(object, Kind.TEXT);
  }

  @Override
  public boolean isComment(Object object) {
    return is(object, Kind.COMMENT);
  }

  @Override
  public boolean isProcessingInstruction(Object object) {
    return is(object, Kind.INSTRUCTION);
  }

  @Override
  public String getElementNamespaceUri(Object element) {
    Name name = ((PathNode) element).name();
    return name == null ? "" : name.uri();
  }

  @Override
  public String getElementName(Object element) {
    return ((PathNode) element).localName();
  }

  @Override
  public String getElementQName(Object element) {
    return ((PathNode) element).qualifiedName();
  }

  @Override
  public String getAttributeNamespaceUri(Object attribute) {
    return getElementNamespaceUri(attribute);
  }

  @Override
  public String getAttributeName(Object attribute) {
    return ((PathNode) attribute).localName();
  }

  @Override
  public String getAttributeQName(Object attribute) {
    return ((PathNode) attribute).qualifiedName();
  }

  @Override
  public String getNamespacePrefix(Object namespace) {
    return ((PathNode) namespace).localName();
  }

  @Override
  public String getProcessingInstructionTarget(Object instruction) {
    return ((PathNode) instruction).localName();
  }

  @Override
  public String getProcessingInstructionData(Object instruction) {
    return ((PathNode) instruction).value();
  }

  @Override
  public String getElementStringValue(Object element) {
    return ((PathNode) element).value();
  }

  @Override
  public String getAttributeStringValue(Object attribute) {
    return ((PathNode) attribute).value();
  }

  @Override
  public String getNamespaceStringValue(Object namespace) {
    return ((PathNode) namespace).value();
  }

  @Override
  public String getTextStringValue(Object text) {
    return ((PathNode) text).value();
  }

  @Override
  public String getCommentStringValue(Object comment) {
    return ((PathNode) comment).value();
  }

  @Override
  public @Nullable Object getParentNode(Object node) {
    return ((PathNode) node).parent();
  }

  @Override
  public Iterator<PathNode> getChildAxisIterator(Object node) {
    return along(Axis.CHILD, node);
  }

  @Override
  public Iterator<PathNode> getAttributeAxisIterator(Object node) {
    return along(Axis.ATTRIBUTE, node);
  }

  /** Only Jaxen's {@code evaluate()} function asks for this, and that is not offered. */
  @Override
  public XPath parseXPath(String expression) {
    throw new UnsupportedOperationException();
  }

  private static boolean is(Object object, Kind kind) {
    return object instanceof PathNode node && node.kind() == kind;
  }

  private static Iterator<PathNode> along(Axis axis, Object origin) {
    List<PathNode> nodes = new ArrayList<>();
    axis.walk((PathNode) origin, nodes::add);
    return nodes.iterator();
  }
}
