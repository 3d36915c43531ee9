package org.xmlgraft.it.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;

/** What the contract suite needs to know about one model. All of them are in {@link #all}. */
public abstract class TestModel {
  /** The source of the models, for {@code @MethodSource}. */
  public static final String ALL = "org.xmlgraft.it.support.TestModel#all";

  /** The source of all ordered pairs of different models, for {@code @MethodSource}. */
  public static final String PAIRS = "org.xmlgraft.it.support.TestModel#pairs";

  /** Content that some model has no way to hold. */
  public enum Content {
    ENTITY_REFERENCES,
    CONTROL_CHARACTERS,
    RELATIVE_NAMESPACES,
    UNDECLARED_PREFIXES
  }

  public final String name;
  public final Class<?> documentType;
  public final Class<?> elementType;
  private final Set<Loss.Kind> loses;
  private final Set<Content> refuses;

  TestModel(
      String name,
      Class<?> documentType,
      Class<?> elementType,
      Set<Loss.Kind> loses,
      Set<Content> refuses) {
    this.name = name;
    this.documentType = documentType;
    this.elementType = elementType;
    this.loses = loses;
    this.refuses = refuses;
  }

  /** Returns every model. */
  public static List<TestModel> all() {
    return List.of(
        new DomTestModel(),
        new Jdom1TestModel(),
        new Jdom2TestModel(),
        new XomTestModel(),
        new Dom4jTestModel(),
        new AxiomTestModel(),
        new TinyTestModel(),
        new LinkedTestModel());
  }

  /** Returns every ordered pair of different models. */
  public static Stream<Arguments> pairs() {
    return all().stream()
        .flatMap(
            from ->
                all().stream()
                    .filter(to -> !to.name.equals(from.name))
                    .map(to -> Arguments.of(from, to)));
  }

  /** Describes a node through the library's getters, without its children. */
  public abstract Item describe(Object node);

  /** Returns the children of a document or element through the library's getters. */
  public abstract List<?> childNodes(Object parent);

  /** Returns a new builder of documents. */
  public abstract Builder<?> documentBuilder();

  /** Returns a new builder of detached elements. */
  public abstract Builder<?> elementBuilder();

  /**
   * Returns a builder that appends to this element, or nothing if the model's trees are immutable.
   */
  public abstract Optional<Builder<?>> builderUnder(Object element);

  /** Returns whether the model's trees hold this kind of form. */
  public final boolean keeps(Loss.Kind form) {
    return !loses.contains(form);
  }

  /** Returns whether the model's trees hold this kind of content. */
  public final boolean holds(Content content) {
    return !refuses.contains(content);
  }

  /** Builds a document of this model. */
  public final Object document(XmlSource source) {
    return source.to(documentType);
  }

  /** Builds a document of this model from text. */
  public final Object parse(String xml) {
    return document(Xml.parse(xml));
  }

  /** Describes the children of a document or element. */
  public final List<Item> children(Object parent) {
    return childNodes(parent).stream().map(this::describe).toList();
  }

  /** Returns the node and all under it, in document order. */
  public final List<Item> descendantsOrSelf(Object node) {
    List<Item> found = new ArrayList<>();
    Deque<Item> pending = new ArrayDeque<>(List.of(describe(node)));
    while (!pending.isEmpty()) {
      Item item = pending.pop();
      found.add(item);
      if (item.kind() == NodeKind.ELEMENT || item.kind() == NodeKind.DOCUMENT) {
        List<Item> children = children(item.node());
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** Returns the elements of this qualified name at or under a node. */
  public final List<Item> elements(Object node, String qualifiedName) {
    return descendantsOrSelf(node).stream()
        .filter(item -> item.kind() == NodeKind.ELEMENT && item.name().equals(qualifiedName))
        .toList();
  }

  /** Returns the first element of this qualified name at or under a node. */
  public final Item element(Object node, String qualifiedName) {
    return elements(node, qualifiedName).get(0);
  }

  /** Returns the text and CDATA at or under a node. */
  public final String text(Object node) {
    return descendantsOrSelf(node).stream()
        .filter(item -> item.kind() == NodeKind.TEXT || item.kind() == NodeKind.CDATA)
        .map(Item::value)
        .collect(Collectors.joining());
  }

  /** Returns the content of a document or element, as {@link Outline} spells it. */
  public final String outline(Object node) {
    return Outline.of(this, node);
  }

  @Override
  public final String toString() {
    return name;
  }
}
